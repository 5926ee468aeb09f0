// A signed-in, multi-tenant API in several files, compiled strictly and then run.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import t from 'tap'
import ts from 'typescript'

const rootDir = join(import.meta.dirname, 'projects-api')
const outDir = join(rootDir, 'dist')
const options = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: ['node'],
  rootDir,
  outDir,
}

t.test('it compiles without a cast, and keeps its tenants apart', async (t) => {
  const host = ts.createCompilerHost(options)
  const program = ts.createProgram([join(rootDir, 'app.ts')], options, host)
  t.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host), '')
  program.emit()

  const { app } = await import(pathToFileURL(join(outDir, 'app.js')))
  t.teardown(() => app.close())
  function send(tenantId, payload) {
    const headers = { authorization: `Bearer ${app.jwt.sign({ tenantId })}` }
    return app.inject({ method: payload ? 'POST' : 'GET', url: '/projects', headers, payload })
  }
  async function list(tenantId) {
    const response = await send(tenantId)
    return [response.json(), response.headers['cache-status'].includes('hit')]
  }

  t.match((await app.inject('/projects')).json(), { status: 401, traceId: /^req-/ })
  t.strictSame(
    [await list('a'), await list('b')],
    [
      [[], false],
      [[], false],
    ],
  )
  t.match(await send('a', { name: 'Apollo' }), {
    statusCode: 201,
    headers: { location: '/projects/1' },
  })
  t.strictSame(await list('a'), [[{ name: 'Apollo', id: 1 }], false])
  t.strictSame(await list('b'), [[], true], "one tenant's write spares the other's entry")
  t.match((await send('a', { name: 'Apollo' })).json(), {
    status: 409,
    code: 'NameTaken',
    detail: 'Apollo is taken',
    existingId: 1,
    traceId: /^req-/,
  })

  const { paths, components } = app.swagger()
  t.ok(components.schemas.Project)
  t.hasProps(paths['/projects'].post.responses, ['201', '400', '409', '410', 'default'])
})
