import jwt from '@fastify/jwt'
import { type } from 'arktype'
import { Either } from 'effect'
import Fastify, { type FastifyRequest } from 'fastify'
import okapi, {
  conflict,
  created,
  defineErrors,
  defineRoutes,
  type ErrorMap,
  type ErrorOf,
  err,
  errAsync,
  guard,
  type OkapiInstance,
  ok,
  okAsync,
  type Result,
  respond,
  serverCache,
  tooManyRequests,
  unauthorized,
} from 'fastify-okapi'
import Type from 'typebox'
import * as v from 'valibot'
import * as z from 'zod'
import { typeOf } from './support.js'

type NameTaken = { type: 'NameTaken'; name: string; existingId: number }
type ProjectError = NameTaken | { type: 'Archived' }
type User = { tenantId: string }

const errors = defineErrors<ProjectError>({
  NameTaken: {
    status: 409,
    detail: (e) => `${e.name} is taken`,
    data: z.object({ existingId: z.int() }),
  },
  Archived: 410,
})
errors satisfies ErrorMap<ProjectError>

// A Zod `data` is checked against the error's type.
defineErrors<NameTaken>({
  // @ts-expect-error the error has no such field
  NameTaken: { status: 409, data: z.object({ owner: z.string() }) },
})
defineErrors<NameTaken>({
  // @ts-expect-error the field is a number
  NameTaken: { status: 409, data: z.object({ existingId: z.string() }) },
})
const idAsText = z.codec(z.string(), z.int(), { decode: Number, encode: String })
defineErrors<NameTaken>({ NameTaken: { status: 409, data: z.object({ existingId: idAsText }) } })
// @ts-expect-error an entry needs a status
defineErrors<NameTaken>({ NameTaken: { title: 'Taken' } })
for (const data of [
  v.object({ existingId: v.number() }),
  type({ existingId: 'number' }),
  Type.Object({ existingId: Type.Integer() }),
]) {
  defineErrors<NameTaken>({ NameTaken: { status: 409, data } })
}
defineErrors<NameTaken>({
  NameTaken: {
    status: 409,
    headers: (e) => ({ link: `</projects/${e.existingId}>` }),
    data: { type: 'object', properties: { existingId: { type: 'integer' } } },
  },
})

// A guard's value is that of its `ok`.
const signedIn = guard(async (request) => ok(await request.jwtVerify<User>()))
declare const request: FastifyRequest
declare const found: Result<User, ProjectError>
typeOf(signedIn.get(request)).is<User>()
typeOf(guard(() => found).get(request)).is<User>()
typeOf(guard(() => okAsync(1)).get(request)).is<number>()
typeOf(guard(({ url }) => (url ? ok(url) : unauthorized())).get(request)).is<string>()
typeOf(guard(({ url }) => (url ? Either.right(url) : Either.left(1))).get(request)).is<string>()
typeOf(guard(() => {}).get(request)).is<undefined>()
typeOf(guard<FastifyRequest>(() => ok(1)).get(request)).is<unknown>()

const Project = z.object({ id: z.int(), name: z.string() })
type Db = {
  add(tenant: string, project: { name: string }): Result<z.output<typeof Project>, ProjectError>
}
const schema = { response: { 200: Project } }

const projects = defineRoutes({ errors }, async (app, { db }: { db: Db }) => {
  app.addHook('onRequest', signedIn)
  const tenant = (request: FastifyRequest) => signedIn.get(request).tenantId
  app.get('/', { schema, config: { cache: serverCache('1m', { key: tenant }) } }, () =>
    err({ type: 'Archived' as const }),
  )
  app.post(
    '/',
    { schema: { body: z.object({ name: z.string() }), response: { 201: Project } } },
    (request) =>
      db.add(tenant(request), request.body).map((project) => created(`/${project.id}`, project)),
  )
  // @ts-expect-error `errors` does not map it
  app.get('/other', { schema }, () => err({ type: 'Lost' as const }))
  app satisfies OkapiInstance<ProjectError>
})

// Maps that are spread together keep their errors, and so do entries that are written in place.
const billing = defineErrors<'Unpaid'>({ Unpaid: 402 })
defineRoutes({ errors: { ...errors, ...billing, Gone: 410 } }, async (app) => {
  app.get('/', { schema }, () => err('Unpaid' as const))
  app.get('/', { schema }, () => err({ type: 'Archived' as const }))
  app.get('/', { schema }, () => err({ code: 'Gone' as const }))
  // @ts-expect-error the error lacks the fields of its type
  app.get('/', { schema }, () => err({ type: 'NameTaken' as const }))
})
defineRoutes({}, async (app) => {
  app.get('/', { schema }, () => err(conflict()))
  // @ts-expect-error without `errors`, only problems are errors
  app.get('/', { schema }, () => err('Unpaid' as const))
})

// A tag needs `as const` where an inline request schema hides the expected return type.
defineRoutes({ errors }, async (app) => {
  app.get(
    '/:id',
    { schema: { ...schema, params: z.object({ id: z.int() }) } },
    async ({ params }) =>
      params.id
        ? err({ type: 'NameTaken' as const, name: 'Su', existingId: 1 })
        : ok({ id: 1, name: 'Su' }),
  )
  app.put('/', { schema: { ...schema, body: z.object({}) } }, () =>
    errAsync({ type: 'Archived' as const }),
  )
})
// `err` infers what neverthrow's does. A narrower type would break code that reassigns a Result.
typeOf(err({ code: 'Full', ids: [1] }).error).is<{ code: string; ids: number[] }>()
typeOf(err<User, ProjectError>({ type: 'Archived' }).error).is<ProjectError>()
typeOf(err('Unpaid').error).is<'Unpaid'>()
typeOf(err(new Error()).error).is<Error>()

// `ErrorOf` names the errors of any map, also one with entries that are written in place.
const mixed = { ...errors, Gone: 410 }
declare function addRoutes(app: OkapiInstance<ErrorOf<typeof mixed>>): void
defineRoutes({ errors: mixed }, addRoutes)

// A header may be a number.
defineErrors<{ type: 'Slow'; wait: number }>({
  Slow: { status: 429, headers: (e) => ({ 'retry-after': e.wait }) },
})
tooManyRequests('Slow down', { headers: { 'retry-after': 5 } })
respond(503, undefined, { 'retry-after': 5 })

const app = Fastify()
declare const db: Db
await app.register(jwt, { secret: 'secret' })
await app.register(okapi, {
  result: { errors, onProblem: (problem, request) => problem.with({ traceId: request.id }) },
})
app.register(projects, { db, prefix: '/projects' })
// @ts-expect-error the plugin's options are typed
app.register(projects, { db: 1 })
