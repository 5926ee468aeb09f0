import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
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

const CODE_BLOCK = /^```\w*\n(.*?)^```/gms
const LINK = /\[[^\]]*\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g

/** Lists the links in a part of a page. A link that has only an anchor leads to the page itself. */
const linksIn = (text, page) =>
  [...text.matchAll(LINK)].map(({ 1: target, 2: anchor, index }) => ({
    path: target ? posix.join(posix.dirname(page), target) : page,
    anchor,
    index,
  }))

const proseOf = (page) => read(page).replace(CODE_BLOCK, '')

/** Lists the anchors that GitHub makes from a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )

t.test('every link leads to a file, and to the heading that it names', async (t) => {
  for (const page of PAGES) {
    for (const { path, anchor } of linksIn(proseOf(page), page)) {
      const exists = t.ok(existsSync(join(ROOT, path)), `${page}: ${path}`)
      if (exists && anchor) t.ok(anchorsOf(path).includes(anchor), `${page}: ${path}#${anchor}`)
    }
  }
})

/**
 * A paragraph that links to an example's source quotes it: in the code spans after the link, and,
 * if the paragraph ends with a colon, in the code block that follows.
 */
function* quotationsIn(page) {
  const paragraphs = read(page).matchAll(/((?:^.+\n)+)(?:(?<=:\n)\n```\w*\n([\s\S]*?)^```)?/gm)
  for (const [, paragraph, block] of paragraphs) {
    const links = linksIn(paragraph, page).filter(({ path }) => /^examples\/.+\.ts$/.test(path))
    if (links.length === 0) continue
    const files = links.map(({ path }) => path)
    const rest = paragraph.slice(links[0].index).replace(LINK, '')
    for (const [, code] of rest.matchAll(/`([^`]+)`/g)) yield { code, files }
    if (block) yield { code: block, files }
  }
}

t.test("every guide's quotation from an example matches its source", async (t) => {
  const inOneLine = (code) => code.replace(/\s+/g, ' ').trim()
  let blocks = 0
  for (const page of tracked('docs/guides/*.md')) {
    for (const { code, files } of quotationsIn(page)) {
      const matches = files.some((file) => inOneLine(read(file)).includes(inOneLine(code)))
      t.ok(matches, `${page}: ${inOneLine(code).slice(0, 80)}`, { files })
      if (code.endsWith('\n')) blocks++
    }
  }
  t.ok(blocks > 0, 'the quoted code blocks were found')
})

t.test('the page of error codes lists exactly those of the source', async (t) => {
  const codesIn = (text) => [...new Set(text.match(/OKAPI_[A-Z_]+/g))].sort()
  t.same(
    codesIn(read('docs/reference/errors.md')),
    codesIn(tracked('packages/*/src/*.ts').map(read).join()),
  )
})
