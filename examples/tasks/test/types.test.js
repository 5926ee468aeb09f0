import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import openapiTS, { astToString } from 'openapi-typescript'
import t from 'tap'
import ts from 'typescript'
import { startApi } from './client.js'

/** By default the generator types a file as a string. */
const transform = (schema) =>
  schema.format === 'binary' ? ts.factory.createTypeReferenceNode('File') : undefined

t.test('the tests compile against the types generated from the OpenAPI document', async (t) => {
  const { app } = await startApi(t)
  const document = (await app.inject('/docs/json')).json()
  const types = await openapiTS(document, { defaultNonNullable: false, transform })
  writeFileSync(new URL('api.d.ts', import.meta.url), astToString(types))

  const tsc = fileURLToPath(new URL('../../../node_modules/typescript/bin/tsc', import.meta.url))
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', import.meta.dirname], {
    encoding: 'utf8',
    // Coverage makes the compiler much slower.
    env: { ...process.env, NODE_V8_COVERAGE: '' },
  })
  t.same({ status, stdout }, { status: 0, stdout: '' })
})
