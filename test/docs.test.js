import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import t from 'tap'
import ts from 'typescript'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const tracked = (...patterns) =>
  execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard', ...patterns], {
    cwd: ROOT,
    encoding: 'utf8',
  })
    .trim()
    .split('\n')
const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const PAGES = tracked('*.md')

/** A block that imports Fastify starts a program, and any other continues the one before it. */
function programsIn(page) {
  const programs = []
  for (const [, code] of read(page).matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)) {
    if (programs.length === 0 || /^import Fastify\b/m.test(code)) programs.push('')
    programs[programs.length - 1] += code
  }
  // A package's README imports it by its own name, which this folder knows as a subpath.
  return programs.map((code) => code.replaceAll('@fastify-okapi/', 'fastify-okapi/'))
}

t.test('every TypeScript snippet compiles', async (t) => {
  const files = new Map(
    PAGES.flatMap((page) =>
      programsIn(page).map((code, index) => [
        join(ROOT, 'test', `${page.replaceAll('/', '-')}-${index}.mts`),
        code,
      ]),
    ),
  )
  t.ok(files.size > PAGES.length / 2, 'the snippets were found')
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: ['node'],
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (path) => files.get(path) ?? readFile(path)
  const program = ts.createProgram([...files.keys()], options, host)
  t.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host), '')
})

t.test('every link leads to a file', async (t) => {
  for (const page of PAGES) {
    for (const [, target] of read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)) {
      t.ok(existsSync(join(ROOT, dirname(page), target)), `${page}: ${target}`)
    }
  }
})

t.test('the page of error codes lists exactly those of the source', async (t) => {
  const codesIn = (text) => [...new Set(text.match(/OKAPI_[A-Z_]+/g))].sort()
  t.same(
    codesIn(read('docs/reference/errors.md')),
    codesIn(tracked('packages/*/src/*.ts').map(read).join()),
  )
})
