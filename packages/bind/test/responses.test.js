import bind from '@fastify-okapi/bind'
import Fastify from 'fastify'
import t from 'tap'
import * as z from 'zod'
import { appWith, integer, list, object, string } from './support.js'

const password = { ...string, writeOnly: true }
const user = { name: 'Su', password: 'SECRET', extra: 1 }

async function respond(response, value, setUp) {
  const app = await appWith()
  app.get('/', { schema: { response: { 200: response } } }, () => value)
  setUp?.(app)
  return (await app.inject('/')).json()
}

t.test('a writeOnly property is never sent, and never required', async (t) => {
  const User = object({ name: string, password }, ['name', 'password'])
  t.same(await respond(User, user), { name: 'Su' })
  t.same(await respond(User, { name: 'Su' }), { name: 'Su' })
  t.same(await respond({ ...User, additionalProperties: true }, user), { name: 'Su', extra: 1 })
  t.same(await respond({ content: { 'application/json': { schema: list(User) } } }, [user]), [
    { name: 'Su' },
  ])
  t.same(await respond({ anyOf: [object({}, [], { additionalProperties: true }), User] }, user), {
    name: 'Su',
    extra: 1,
  })
  t.same(await respond(User, { toJSON: () => user }), { name: 'Su' })
  t.same(await respond(User, Object.create(user)), { name: 'Su' })
  t.equal(user.password, 'SECRET', "the handler's value is left as it was")
})

t.test('no other part of the schema or the value restores a writeOnly property', async (t) => {
  const open = object({ name: string, password }, [], { additionalProperties: true })
  const defaulted = object({ name: string, password: { ...string, default: 'SECRET' } })
  t.same(await respond({ allOf: [defaulted, object({ password })] }, user), { name: 'Su' })
  t.same(await respond(open, { toJSON: () => ({ name: 'Su', toJSON: () => user }) }), {
    name: 'Su',
  })
  const conditional = Object.fromEntries([
    ['if', { type: 'object' }],
    ['then', open],
    ['else', string],
  ])
  t.same(await respond(conditional, user), { name: 'Su', extra: 1 })
})

t.test('a writeOnly property does not change how its siblings are serialized', async (t) => {
  const fields = {
    day: { ...string, format: 'date' },
    milliseconds: integer,
    id: string,
    bytes: { ...string, format: 'binary' },
  }
  const at = new Date(2030, 0, 31, 12)
  const value = { day: at, milliseconds: at, id: /id/, bytes: Buffer.from('hi'), password: 'x' }
  const sent = { day: '2030-01-31', milliseconds: at.getTime(), id: 'id', bytes: 'hi' }
  t.same(await respond(object(fields), value), sent)
  t.same(await respond(object({ ...fields, password }), value), sent)
})

t.test(
  'a writeOnly property is found through shared schemas, also those added after the route',
  async (t) => {
    const shared = (app) => {
      app.addSchema({ $id: 'secret', ...password })
      app.addSchema({
        $id: 'user',
        ...object({ name: string, password: { $ref: 'secret#' }, boss: { $ref: 'user#' } }),
      })
    }
    t.same(await respond({ $ref: 'user#' }, { ...user, boss: user }, shared), {
      name: 'Su',
      boss: { name: 'Su' },
    })
    t.same(
      await respond({ $ref: 'plain#' }, user, (app) =>
        app.addSchema({ $id: 'plain', ...object({ name: string }) }),
      ),
      { name: 'Su' },
    )
  },
)

t.test(
  'a discriminated union removes only the writeOnly properties of the matching branch',
  async (t) => {
    const union = {
      oneOf: [
        object({ kind: { const: 'a' }, code: password }),
        object({ kind: { const: 'b' }, code: string }),
      ],
    }
    t.same(
      await respond(list(union), [
        { kind: 'a', code: '1' },
        { kind: 'b', code: '2' },
      ]),
      [{ kind: 'a' }, { kind: 'b', code: '2' }],
    )
  },
)

t.test(
  'an OpenAPI discriminator selects the branch whose writeOnly properties are removed',
  async (t) => {
    const union = {
      $defs: {
        A: object({ kind: string, code: password }),
        B: object({ kind: string, code: string }),
      },
      oneOf: [{ $ref: '#/$defs/A' }, { $ref: '#/$defs/B' }],
      discriminator: { propertyName: 'kind' },
    }
    const warnings = t.capture(console, 'warn')
    t.same(await respond(union, { kind: 'A', code: '1' }), { kind: 'A' })
    t.same(await respond(union, { kind: 'B', code: '2' }), { kind: 'B', code: '2' })
    const pair = { anyOf: [{ type: 'array', prefixItems: [string] }, { type: 'null' }] }
    t.same(await respond(pair, ['a']), ['a'])
    t.same(warnings(), [], 'and nothing is printed')
  },
)

t.test('a writeOnly value stays hidden behind a pattern, and after a transform', async (t) => {
  const patternProperties = { '^pass': { anyOf: [password, { type: 'null' }] } }
  const sent = { name: 'Su', password: 'secret' }
  t.same(await respond(object({ name: string }, [], { patternProperties }), sent), { name: 'Su' })
  const User = z.object({ name: z.string(), password: z.string().meta({ writeOnly: true }) })
  const Greeted = User.transform((given) => ({ ...given, hello: true }))
  t.same(await respond(Greeted, sent), { name: 'Su', hello: true })
})

t.test('a 2020-12 tuple filters its items', async (t) => {
  t.same(
    await respond({ type: 'array', prefixItems: [integer, object({ name: string })] }, [1, user]),
    [1, { name: 'Su' }],
  )
  const withRest = { type: 'array', prefixItems: [string], items: object({ name: string }) }
  t.same(await respond(withRest, [/id/, user]), ['id', { name: 'Su' }])
})

t.test("the app's own serializer compiler takes precedence", async (t) => {
  const own = () => () => '"own"'
  const User = object({ password })
  t.equal(await respond(User, user, (app) => app.setSerializerCompiler(own)), 'own')
  const app = await appWith()
  app.get('/route', { schema: { response: { 200: User } }, serializerCompiler: own }, () => user)
  app.addHook('onRoute', (route) => void Object.assign(route, { serializerCompiler: own }))
  app.get('/hook', { schema: { response: { 200: User } } }, () => user)
  for (const url of ['/route', '/hook']) t.equal((await app.inject(url)).json(), 'own')
})

t.test("a scope's schemaController serializes a schema that bind has rewritten", async (t) => {
  const app = Fastify()
  await app.register(bind)
  const buildSerializer = () => () => (value) => `own:${JSON.stringify(value)}`
  app.setSchemaController({ compilersFactory: { buildSerializer } })
  const user = { type: 'object', properties: { id: {}, password: { writeOnly: true } } }
  app.get('/', { schema: { response: { 200: user } } }, () => ({ id: 1, password: 'p' }))
  t.equal((await app.inject('/')).body, 'own:{"id":1}')
})
