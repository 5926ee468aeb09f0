import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import t from 'tap'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node'

t.test('the types accept right use and refuse wrong use', async (t) => {
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags.split(' '), 'types.ts'], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  })
  t.strictSame({ status, stdout }, { status: 0, stdout: '' })
})
