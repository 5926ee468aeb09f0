import { type } from 'arktype'
import t from 'tap'
import * as v from 'valibot'
import * as z from 'zod'
import * as zm from 'zod/mini'
import { appWith, integer, object, string } from './support.js'

const user = { name: 'Su', password: 'SECRET' }
const password = { ...string, writeOnly: true }

async function respond(schema, value, serverOptions) {
  const app = await appWith({}, serverOptions)
  app.get('/', { schema: { response: { 200: schema } } }, () => value)
  return (await app.inject('/')).json()
}

t.test('a transform does not leak undeclared fields', async (t) => {
  const User = type({ name: 'string' })
  const link = (given) => ({ ...given, url: `/${given.name}` })
  const linked = { name: 'Su', url: '/Su' }
  const rows = [
    [User.pipe(link), user, linked],
    [User.pipe(link).array(), [user], [linked]],
    [User.pipe((given) => ({ data: given })), user, { data: { name: 'Su' } }],
    [User.or({ id: 'number' }).pipe(link), user, linked],
    [User.pipe((given) => given), Object.create({ ...user, toJSON: () => user }), { name: 'Su' }],
    [User.pipe(link).or('null'), user, linked],
    [type({ 'owner?': User.pipe(link).or('null') }), { owner: user }, { owner: linked }],
    [type({ '[string]': User.pipe(link) }), { a: user }, { a: linked }],
    [type(['string', User.pipe(link)]), ['a', user], ['a', linked]],
    [type({ owner: User }).pipe((given) => given.owner), { owner: user }, { name: 'Su' }],
    [type({ '[string]': User }).pipe(Object.values), { a: user }, [{ name: 'Su' }]],
    [
      type({ owner: User.pipe(link), at: type('Date').pipe((date) => date.getTime()) }),
      { owner: user, at: new Date(5), password: 'SECRET' },
      { owner: linked, at: 5 },
    ],
    [z.object({ name: z.string() }).transform(link), user, linked],
    [v.pipe(v.object({ name: v.string() }), v.transform(link)), user, linked],
  ]
  for (const [schema, value, sent] of rows) t.strictSame(await respond(schema, value), sent)
})

t.test('a writeOnly field stays hidden when a transform moves it', async (t) => {
  const wrap = (data) => ({ data })
  const hidden = { writeOnly: true }
  const schemas = [
    type({ name: 'string', password: type('string').configure(hidden) }).pipe(wrap),
    z.object({ name: z.string(), password: z.string().meta(hidden) }).transform(wrap),
    v.pipe(
      v.object({ name: v.string(), password: v.pipe(v.string(), v.metadata(hidden)) }),
      v.transform(wrap),
    ),
  ]
  for (const schema of [...schemas, schemas[1].nullable()]) {
    t.strictSame(await respond(schema, user), { data: { name: 'Su' } })
  }
})

t.test(
  'a key named like a writeOnly field is sent if no transform could have moved that field',
  async (t) => {
    const User = z.object({
      password: z.string().meta({ writeOnly: true }),
      name: z.string().transform((name) => name.toUpperCase()),
      labels: z.record(z.string(), z.string()),
      get boss() {
        return User.optional()
      },
    })
    const labels = { password: 'Passwort' }
    t.strictSame(await respond(User, { ...user, labels }), { name: 'SU', labels })
  },
)

t.test('a response schema whose fields cannot be known is reported once at start-up', async (t) => {
  async function countWarnings(schema) {
    const lines = []
    const app = await appWith({}, { logger: { stream: { write: (line) => lines.push(line) } } })
    app.get('/users', { schema: { response: { 200: schema } } }, () => user)
    await app.ready()
    return lines.filter((line) => /GET \/users.*undeclared ones will be sent/.test(line)).length
  }
  const same = (value) => value
  const unknown = [
    { '~standard': { version: 1, vendor: 'tiny', validate: (value) => ({ value }) } },
    type.instanceOf(class User {}),
    type('unknown').pipe(same),
    z.custom(),
    z.array(z.instanceof(class User {})),
    z.any().transform(same),
    v.custom(() => true),
    v.pipe(v.unknown(), v.transform(same)),
  ]
  for (const [index, schema] of unknown.entries())
    t.equal(await countWarnings(schema), 1, `${index}`)
  const known = [
    type({ name: 'string' }).pipe(same),
    type('unknown'),
    z.any(),
    z.undefined(),
    z.date().transform(String),
    zm.object({ name: zm.string() }),
    v.array(v.unknown()),
  ]
  for (const [index, schema] of known.entries()) t.equal(await countWarnings(schema), 0, `${index}`)
})

t.test('nullable needs no type, in a union or beside one', async (t) => {
  const owner = { nullable: true, allOf: [object({ name: string })] }
  const union = object({ owner: { oneOf: [string, owner] } })
  t.same(await respond(union, { owner: user }), { owner: { name: 'Su' } })
  t.same(await respond(union, { owner: null }), { owner: null })
  const beside = object({ owner, id: { nullable: true, anyOf: [string, integer] } })
  t.same(await respond(beside, { owner: { name: 7 }, id: null }), {
    owner: { name: '7' },
    id: null,
  })
})

t.test("a schemaController's serializer is used, and gets no writeOnly field", async (t) => {
  const buildSerializer = () => () => (value) => JSON.stringify({ own: value })
  const options = { schemaController: { compilersFactory: { buildSerializer } } }
  t.same(await respond(object({ name: string }), user, options), { own: user })
  t.same(await respond(object({ name: string, password }), user, options), { own: { name: 'Su' } })
  t.same(await respond(z.object({ name: z.string() }), user, options), { name: 'Su' })
})

t.test('serializerOpts apply to a JSON Schema beside a Standard Schema', async (t) => {
  const app = await appWith({}, { serializerOpts: { rounding: 'ceil' } })
  app.addSchema({ $id: 'Count', ...object({ n: integer }) })
  const response = { 200: { $ref: 'Count#' }, 404: z.object({}) }
  app.get('/', { schema: { response } }, () => ({ n: 1.2 }))
  t.same((await app.inject('/')).json(), { n: 2 })
})
