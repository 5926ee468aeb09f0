// Joins the compiled modules into a few files, which are what the packages export. Node takes about
// a millisecond to load a module, so two hundred of them would double a small app's start-up time.
// Run it after `tsc -b`.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build } from 'esbuild'

const PACKAGES = join(import.meta.dirname, '../packages')
const SINGLE = readdirSync(PACKAGES).filter((name) => name !== 'okapi')
const ENTRY_POINTS = ['index.js', 'internal.js', 'temp-files.js']

/** The CommonJS dependencies that every app loads. */
const COMMON_JS = ['@fastify/error', 'fastify-plugin', 'neverthrow']

const distOf = (name, ...path) => join(PACKAGES, name, 'dist', ...path)

function bundle(name, entryPoints, ...plugins) {
  const outdir = distOf(name, 'bundle')
  /** A CommonJS module exists to call `require`, so it stays a file of its own. */
  function keepCommonJs(bundler) {
    bundler.onResolve({ filter: /^\..*\.cjs$/ }, ({ path, resolveDir }) => ({
      path: `./${relative(outdir, resolve(resolveDir, path)).replaceAll('\\', '/')}`,
      external: true,
    }))
  }
  rmSync(outdir, { recursive: true, force: true })
  return build({
    entryPoints,
    outdir,
    bundle: true,
    // A dynamic import becomes a file that is loaded on first use.
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    sourcemap: true,
    tsconfigRaw: {},
    ignoreAnnotations: true,
    plugins: [keepCommonJs, ...plugins].map((setup) => ({ name: setup.name, setup })),
  })
}

/** A single package imports its siblings as dependencies. */
function bundleSingle(name) {
  const entryPoints = ENTRY_POINTS.map((file) => distOf(name, file)).filter(existsSync)
  if (entryPoints.length === 0) return undefined
  return bundle(name, entryPoints, function keepSiblings(bundler) {
    bundler.onResolve({ filter: /^#/ }, () => ({ external: true }))
  })
}

/**
 * Node scans the source of each CommonJS module that an ES module imports, to find its exports. To
 * spare every start-up that work, one small file requires these modules, and only it is imported.
 */
function requireCommonJs(bundler) {
  const { outdir } = bundler.initialOptions
  const file = join(outdir, 'dependencies.cjs')
  bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) => {
    if (!COMMON_JS.includes(path)) return undefined
    // A dynamic import is an entry point too, so it must import the whole, as in `bundleRoot`.
    return { path, namespace: kind === 'dynamic-import' ? 'required-later' : 'required' }
  })
  bundler.onLoad({ filter: /./, namespace: 'required-later' }, ({ path }) => ({
    contents: `import '#okapi'\nexport * from '${path}'`,
  }))
  bundler.onLoad({ filter: /./, namespace: 'required' }, async ({ path }) => {
    const names = Object.keys((await import(path)).default).filter((name) => name !== 'default')
    const lines = [
      "import required from './dependencies.cjs'",
      `export default required['${path}']`,
      `export const { ${names.join(', ')} } = required['${path}']`,
    ]
    return { contents: lines.join('\n'), resolveDir: outdir }
  })
  bundler.onEnd(() => {
    writeFileSync(
      file,
      COMMON_JS.map((name) => `exports['${name}'] = require('${name}')\n`).join(''),
    )
  })
}

/**
 * `fastify-okapi` holds all of the packages. esbuild makes a file for each set of entry points that
 * share code, so every entry point and every dynamic import is made to import the whole.
 */
function bundleRoot() {
  const entryPoints = Object.fromEntries([...SINGLE, 'okapi'].map((name) => [name, `#${name}`]))
  return bundle('okapi', entryPoints, requireCommonJs, function includeSiblings(bundler) {
    bundler.onResolve({ filter: /^[#.]/ }, ({ path, kind, resolveDir }) => {
      const [name, entry = 'index'] = path.slice(1).split('/')
      const file = path.startsWith('#') ? distOf(name, `${entry}.js`) : resolve(resolveDir, path)
      if (kind === 'import-statement') return { path: file }
      return { path: relative(PACKAGES, file), namespace: 'entry' }
    })
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => {
      const file = join(PACKAGES, path)
      const specifier = JSON.stringify(`./${path}`)
      const lines = ["import '#okapi'", `export * from ${specifier}`]
      if (readFileSync(file, 'utf8').includes('export { default }')) {
        lines.push(`export { default } from ${specifier}`)
      }
      return { contents: lines.join('\n'), resolveDir: PACKAGES }
    })
  })
}

const isRootBuilt = existsSync(distOf('okapi', 'index.js'))
await Promise.all([...SINGLE.map(bundleSingle), isRootBuilt && bundleRoot()])
