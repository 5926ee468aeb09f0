import { join } from 'node:path'
import t from 'tap'
import ts from 'typescript'
import { PACKAGES, ROOT } from './support/workspace.js'

const entryOf = (subpath) => join(ROOT.folder, ROOT.manifest.exports[subpath].types)
const program = ts.createProgram([entryOf('.')], { module: ts.ModuleKind.NodeNext, types: [] })
const checker = program.getTypeChecker()

function exportsOf(subpath) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entryOf(subpath)))
  return checker.getExportsOfModule(module).map((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return { name: symbol.name, target }
  })
}

const namesOf = (subpath) => exportsOf(subpath).map(({ name }) => name)

async function listsOf(subpath) {
  const values = Object.keys(await import(join(ROOT.name, subpath)))
  const types = namesOf(subpath).filter((name) => !values.includes(name))
  return { values, types: types.sort() }
}

// Whatever is listed is kept for ever. After adding an export: TAP_SNAPSHOT=1 node <this file>
for (const { short, name } of PACKAGES) {
  t.test(name, async (t) => t.matchSnapshot(await listsOf(`./${short}`), 'exports'))
}

t.test('the root exports what the packages do, and its own few names', async (t) => {
  const lists = await Promise.all(PACKAGES.map(({ short }) => listsOf(`./${short}`)))
  const union = (kind, ...own) => [...new Set([...own, ...lists.flatMap((l) => l[kind])])].sort()
  const types = union('types', 'Okapi', 'OkapiInstance', 'OkapiOptions')
  t.same(await listsOf('.'), { values: union('values', 'defineRoutes'), types })
})

t.test('every export of ours has TSDoc', async (t) => {
  const isOurs = ({ target }) =>
    !target.declarations[0].getSourceFile().fileName.includes('/node_modules/')
  for (const subpath of ['.', ...PACKAGES.map(({ short }) => `./${short}`)]) {
    const bare = exportsOf(subpath)
      .filter(isOurs)
      .filter(({ target }) => target.getDocumentationComment(checker).length === 0)
      .map(({ name }) => name)
    t.same(bare, [], subpath)
  }
})
