import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import t from 'tap'
import { ROOT, run, scratchFolder } from './support/workspace.js'

/** Fastify is CommonJS, so every ESM bundle of a Fastify app starts with this. */
const BANNER =
  "import { createRequire } from 'module'; const require = createRequire(import.meta.url);"

const EXPECTED = {
  ok: /^200 {"n":1}$/,
  err: /^409 .*"SoldOut"/,
  throws: /^500 (?!.*secret)/,
  file: /^200 text attachment; filename=/,
  events: /^200 data: 1$/,
  lines: /^200 1\n2$/,
  blob: /^200 bytes$/,
  invalid: /^400 .*"pointer":"\/n"/,
  malformed: /^400 .*a colon is missing/,
  xml: /^200 {"body":{"n":1}}$/,
  latin1: /^200 {"body":{"a":"é"}}$/,
  upload: /^200 application\/pdf$/,
  diskUpload: /^200 application\/pdf end$/,
  valibot: /^200 {"n":1}$/,
  zod: /^200 {"n":1}$/,
  writeOnly: /^200 {"name":"Su"}$/,
  replay: /^200 { "n": 1\.0 }$/,
  signed: /^200 {"body":{}}$/,
  unsigned: /^401 /,
  ownHandler: /^418 own handler$/,
  ownValidator: /^200 {"body":{}}$/,
  ownSerializer: /^200 "own serializer"$/,
  refreshed: /^200 {"version":2} .*hit/,
}

/** Bundles the app into a folder outside the checkout, runs it there and returns its report. */
async function runBundled(t, { format, ...options }) {
  const folder = scratchFolder(t)
  const outfile = join(folder, format === 'esm' ? 'app.mjs' : 'app.cjs')
  const { warnings } = await build({
    entryPoints: [join(import.meta.dirname, 'support/bundled-app.js')],
    bundle: true,
    platform: 'node',
    banner: format === 'esm' ? { js: BANNER } : {},
    logLevel: 'silent',
    format,
    outfile,
    ...options,
  })
  t.same(warnings, [], 'esbuild has no warnings')
  writeFileSync(join(folder, 'a.txt'), 'text')
  // A node_modules folder above the temporary one must not hide a module that was left out.
  writeFileSync(join(folder, 'alone.cjs'), "require('node:module')._nodeModulePaths = () => []")
  return JSON.parse(await run(folder, process.execPath, '--require', './alone.cjs', outfile))
}

t.jobs = 2

for (const format of ['cjs', 'esm']) {
  for (const minify of [false, true]) {
    t.test(
      `every feature works in a ${minify ? 'minified' : 'plain'} ${format} bundle`,
      async (t) => {
        t.match(await runBundled(t, { format, minify }), EXPECTED)
      },
    )
  }
}

t.test('a bundle builds and runs without the optional converter for Valibot', async (t) => {
  const alias = { '@valibot/to-json-schema': './a-package-that-is-not-installed' }
  // Without the converter, the text of a query is not converted to a number.
  t.match(await runBundled(t, { format: 'esm', alias }), { ...EXPECTED, valibot: /^400 / })
})

t.test('the code that sends streams and blobs is loaded only on first use', async (t) => {
  const folder = join(ROOT.folder, 'packages/okapi/dist/bundle')
  const code = (name) => readFileSync(join(folder, name), 'utf8')
  const loaded = new Set(['okapi.js'])
  for (const name of loaded) {
    for (const [, imported] of code(name).matchAll(/(?:from|import) "\.\/(.+)"/g))
      loaded.add(imported)
  }
  const files = readdirSync(folder).filter((name) => name.endsWith('.js'))
  const isLoaded = (text) =>
    files.filter((name) => code(name).includes(text)).map((name) => loaded.has(name))
  t.strictSame(isLoaded('function jsonLines('), [true])
  for (const text of ['x-accel-buffering', 'function eventStream(', 'function sendBlob(']) {
    t.strictSame(isLoaded(text), [false], text)
  }
})

t.test('no source file finds a module or a file by its own location', async (t) => {
  const packages = join(ROOT.folder, 'packages')
  const sources = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true })
      .filter((path) => /\.c?ts$/.test(path))
      .map((path) => join(packages, name, 'src', path)),
  )
  const code = (path) => readFileSync(path, 'utf8').replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '')
  t.same(
    sources.filter((path) => /createRequire|import\.meta|__dirname|__filename/.test(code(path))),
    [],
  )
})

t.test(
  'the code for uploads on disk is in a file that is only imported on first use',
  async (t) => {
    for (const name of ['bind', 'okapi']) {
      const folder = join(ROOT.folder, 'packages', name, 'dist/bundle')
      const files = readdirSync(folder).filter((file) => file.endsWith('.js'))
      const code = (file) => readFileSync(join(folder, file), 'utf8')
      const holders = files.filter((file) => /StreamSplitter|openAsBlob/.test(code(file)))
      t.equal(holders.length, 1)
      const mentions = files
        .flatMap((file) => code(file).split('\n'))
        .filter((line) => line.includes(`"./${holders[0]}"`))
      t.match(mentions, [/await import\(/])
      t.equal(mentions.length, 1)
    }
  },
)
