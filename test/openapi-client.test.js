import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { defineRoutes, err } from 'fastify-okapi'
import openapiTS, { astToString } from 'openapi-typescript'
import t from 'tap'
import ts from 'typescript'
import * as z from 'zod'
import { documentedApp, VERSIONS, validDocument } from './support/openapi.js'

const Project = z
  .object({ name: z.string(), state: z.enum(['open', 'done']).default('open') })
  .meta({ id: 'Project' })

const limit = { type: 'object', required: ['limit'], properties: { limit: { type: 'integer' } } }
const errors = {
  NameTaken: { status: 409, data: z.object({ existingId: z.int() }) },
  TooMany: { status: 409, data: limit },
  Archived: 410,
  NoTeam: 404,
}

const CLIENT = `
import type { components, paths } from './api'

type Responses = paths['/projects']['post']['responses']
type Failure = Responses[Exclude<keyof Responses, 201>]['content']['application/problem+json']

export const draft: components['schemas']['ProjectInput'] = { name: 'Atlas' }

export function explain(problem: Failure): string {
  if (!('code' in problem)) return problem.traceId.trim()
  switch (problem.code) {
    case 'NameTaken': return problem.existingId.toFixed()
    case 'TooMany': return problem.limit.toFixed()
    case 'Archived': return problem.title
    case 'NoTeam': return problem.traceId
    default: return problem satisfies never
  }
}`

const PROGRAMS = {
  complete: CLIENT,
  missingCase: CLIENT.replace(/ *case 'Archived'.*\n/, ''),
  unknownCode: CLIENT.replace('default:', "case 'Deleted': return ''\n default:"),
  otherData: CLIENT.replace('problem.limit', 'problem.existingId'),
}

/** Compiles the programs beside a client's types, and returns the compiler's messages for each. */
function compile(t, types) {
  const folder = mkdtempSync(join(tmpdir(), 'okapi-client-'))
  t.teardown(() => rmSync(folder, { recursive: true }))
  const files = Object.entries({ api: types, ...PROGRAMS }).map(([name, text]) => {
    const path = join(folder, `${name}.ts`)
    writeFileSync(path, text)
    return [name, path]
  })
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es5.d.ts'] }
  const program = ts.createProgram(
    files.map(([, path]) => path),
    options,
  )
  const messagesOf = (path) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(path))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  return Object.fromEntries(files.map(([name, path]) => [name, messagesOf(path)]))
}

for (const version of VERSIONS) {
  t.test(`a client generated from OpenAPI ${version} switches over every error code`, async (t) => {
    const result = {
      onProblem: (problem, request) => problem.with({ traceId: request.id }),
      problemSchema: z.object({ traceId: z.string() }),
    }
    const app = await documentedApp(version, { okapiOptions: { result } })
    const schema = { body: Project, response: { 201: Project } }
    app.register(
      defineRoutes({ errors }, async (routes) => {
        routes.post('/projects', { schema }, () => err({ type: 'NameTaken', existingId: 7 }))
      }),
    )
    const document = await validDocument(t, app)
    const messages = compile(
      t,
      astToString(await openapiTS(document, { defaultNonNullable: false })),
    )
    t.strictSame([...messages.api, ...messages.complete], [])
    t.match(messages.missingCase.join(), /does not satisfy the expected type 'never'/)
    t.match(messages.unknownCode.join(), /'"Deleted"' is not comparable/)
    t.match(messages.otherData.join(), /'existingId' does not exist/)

    const response = await app.inject({ method: 'POST', url: '/projects', payload: { name: 'a' } })
    t.match(response.json(), { status: 409, code: 'NameTaken', existingId: 7, traceId: String })
  })
}
