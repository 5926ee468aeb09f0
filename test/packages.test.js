import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, posix } from 'node:path'
import { checkPackage, createPackageFromTarballData, Package } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import t from 'tap'
import ts from 'typescript'
import { PACKAGES, packAll, ROOT, scratchFolder } from './support/workspace.js'

const tarballs = scratchFolder(t)
await packAll(tarballs)

/**
 * The profile `esm-only`. `node10` knows neither `exports` nor `imports`, and `node16` refuses to
 * `require` an ES module. The install tests compile CommonJS under `nodenext`, which allows it.
 */
const isOutsideProfile = ({ kind, resolutionKind, resolutionOption }) =>
  (resolutionKind ?? resolutionOption) === 'node10' || kind === 'CJSResolvesToESM'

const SHIPPED =
  /^(package\.json|LICENSE|(packages\/[\w-]+\/)?(README\.md|dist\/[\w/-]+\.(c?js|c?js\.map|d\.c?ts)))$/

const bytesOf = ({ tarball }) => new Uint8Array(readFileSync(join(tarballs, tarball)))

/** The checker installs nothing, so `#core` resolves only if the sibling is put beside it. */
function withSiblings(each) {
  const siblings = PACKAGES.filter(({ name }) => name in each.manifest.dependencies)
  const files = [each, ...siblings]
    .map((one) => createPackageFromTarballData(bytesOf(one)))
    .flatMap((packed) => packed.listFiles().map((path) => [path, packed.readFile(path)]))
  return new Package(Object.fromEntries(files), each.name, each.manifest.version)
}

for (const each of [ROOT, ...PACKAGES]) {
  const { name } = each
  t.test(`the tarball of ${name}`, async (t) => {
    const bytes = bytesOf(each)
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true })
    const complaints = messages
      .filter(({ type }) => type !== 'suggestion')
      .map((message) => formatMessage(message, pkg))
    t.same(complaints, [], 'passes publint')

    const { problems } = await checkPackage(withSiblings(each))
    const wrong = problems
      .filter((problem) => !isOutsideProfile(problem))
      .map(({ trace, ...rest }) => rest)
    t.same(wrong, [], 'passes Are The Types Wrong')

    const packed = createPackageFromTarballData(bytes)
    const prefix = `/node_modules/${name}/`
    const files = packed.listFiles().map((path) => path.slice(prefix.length))
    const read = (path) => packed.tryReadFile(prefix + path)
    const strays = files.filter((path) => !SHIPPED.test(path))
    t.same(strays, [], 'holds no tests and no build info')
    t.equal(read('LICENSE'), readFileSync(join(ROOT.folder, 'LICENSE'), 'utf8'))
    t.match(read('README.md'), /^# /)
    t.notMatch(read('package.json'), 'workspace:')

    const dangling = files.filter((path) => {
      const map = read(path).match(/^\/\/# sourceMappingURL=(.+)/m)?.[1]
      return map && !JSON.parse(read(posix.join(path, '..', map)) ?? '{}').sourcesContent
    })
    t.same(dangling, [], 'every source map is there, with its source')
  })
}

const isSibling = (name) => name.startsWith('@fastify-okapi/')
const asLines = (entries) => [...new Set(entries.map((entry) => JSON.stringify(entry)))].sort()

t.test('the root asks for exactly what the packages ask for', async (t) => {
  for (const field of ['dependencies', 'peerDependencies', 'peerDependenciesMeta', 'engines']) {
    const union = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
    const outside = union.filter(([name]) => !isSibling(name))
    t.same(asLines(Object.entries(ROOT.manifest[field])), asLines(outside), field)
  }
})

/** The packages that the source names in an `import`, an `import()` or a `require()`. */
function importedBy({ folder, manifest }) {
  const specifiers = readdirSync(join(folder, 'src'), { recursive: true })
    .filter((path) => /\.c?ts$/.test(path))
    .map((path) => readFileSync(join(folder, 'src', path), 'utf8'))
    .flatMap((source) => ts.preProcessFile(source, true, true).importedFiles)
    .map(({ fileName }) => manifest.imports?.[fileName] ?? fileName)
    .map((target) => target.default ?? target)
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
  return [...new Set(specifiers.map((specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0]))]
}

t.test('a package declares what it imports, and no more', async (t) => {
  for (const each of PACKAGES) {
    const { dependencies, peerDependencies } = each.manifest
    const imported = importedBy(each).filter((name) => !(name in peerDependencies))
    t.same(imported.sort(), Object.keys(dependencies).sort(), each.name)
  }
})

t.test('a git install fetches only what the build needs', async (t) => {
  const tools = Object.keys(ROOT.manifest.devDependencies).filter((name) => !/^@types\//.test(name))
  t.same(tools, ['esbuild', 'fastify', 'typescript'])
})
