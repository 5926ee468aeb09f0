import { join } from 'node:path'
import t from 'tap'
import ts from 'typescript'

const directory = join(import.meta.dirname, 'types')
const { config } = ts.readConfigFile(join(directory, 'tsconfig.json'), ts.sys.readFile)
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, directory)

/** Skips the doc comments, as `tsc` does. They are most of what the libraries' types weigh. */
function hostFor(settings) {
  const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  return Object.assign(ts.createCompilerHost(settings), { jsDocParsingMode })
}

/** The compiler's complaints about the given files of a program. */
function faultsIn(program, files) {
  const faults = files.flatMap((file) => ts.getPreEmitDiagnostics(program, file))
  return ts.formatDiagnostics(faults, ts.createCompilerHost(options))
}

t.test('the types accept right use and refuse wrong use', async (t) => {
  const program = ts.createProgram(fileNames, options, hostFor(options))
  t.ok(fileNames.length > 0)
  for (const name of fileNames) {
    t.equal(faultsIn(program, [program.getSourceFile(name)]), '', name.slice(directory.length + 1))
  }
})

t.test('the types hold where typebox is not installed, also without skipLibCheck', async (t) => {
  const checked = { ...options, skipLibCheck: false }
  const host = hostFor(checked)
  host.fileExists = (path) => !path.includes('/node_modules/typebox/') && ts.sys.fileExists(path)
  const program = ts.createProgram([join(directory, 'without-typebox/usage.ts')], checked, host)
  const ours = program.getSourceFiles().filter((file) => !file.fileName.includes('/node_modules/'))
  t.ok(ours.some((file) => file.fileName.endsWith('bind/dist/type-provider.d.ts')))
  t.equal(faultsIn(program, ours), '')
})
