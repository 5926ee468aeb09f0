import { fileURLToPath } from 'node:url'
import t from 'tap'
import ts from 'typescript'

t.test('the types take right options and refuse wrong ones', async (t) => {
  const usage = fileURLToPath(new URL('types/usage.ts', import.meta.url))
  const program = ts.createProgram([usage], {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  })
  const faults = ts.getPreEmitDiagnostics(program, program.getSourceFile(usage))
  t.strictSame(
    faults.map((fault) => ts.flattenDiagnosticMessageText(fault.messageText, '\n')),
    [],
  )
})
