import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import t from 'tap'
import ts from 'typescript'
import { PACKAGES } from './support/workspace.js'

/** Maps each source file of a package to the files that it imports, for types or for values. */
function importsOf({ folder }) {
  const files = readdirSync(join(folder, 'src'), { recursive: true })
  const entries = files
    .filter((file) => /\.c?ts$/.test(file))
    .map((file) => {
      const source = readFileSync(join(folder, 'src', file), 'utf8')
      const names = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName)
      const own = names.filter((name) => name.startsWith('.'))
      return [file, own.map((name) => join(dirname(file), name).replace(/js$/, 'ts'))]
    })
  return new Map(entries)
}

/** Returns one cycle as a list of nodes, or `undefined` if the graph has none. */
function findCycle(graph) {
  const done = new Set()
  function visit(node, path) {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node]
    if (done.has(node)) return undefined
    for (const next of graph.get(node) ?? []) {
      const cycle = visit(next, [...path, node])
      if (cycle) return cycle
    }
    done.add(node)
  }
  return [...graph.keys()].map((node) => visit(node, [])).find(Boolean)
}

/** The same graph with each top-level folder as one node. */
function byFolder(graph) {
  const top = (file) => file.split(sep)[0]
  const folders = new Map()
  for (const [file, imported] of graph) {
    const others = imported.map(top).filter((each) => each !== top(file))
    folders.set(top(file), [...(folders.get(top(file)) ?? []), ...others])
  }
  return folders
}

t.test('a cycle between files or folders is found', async (t) => {
  const files = new Map([
    ['a/1', ['b/1']],
    ['b/2', ['a/2']],
  ])
  t.equal(findCycle(files), undefined)
  t.strictSame(findCycle(byFolder(files)), ['a', 'b', 'a'])
})

for (const each of PACKAGES) {
  t.test(
    `the imports of ${each.short} run one way, between files and between folders`,
    async (t) => {
      const graph = importsOf(each)
      t.equal(findCycle(graph)?.join(' → '), undefined)
      t.equal(findCycle(byFolder(graph))?.join(' → '), undefined)
    },
  )
}
