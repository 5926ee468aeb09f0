import t from 'tap'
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

t.test('it is found through shared schemas, also those added after the route', async (t) => {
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
})

t.test('a tagged union hides only what its own branch hides', async (t) => {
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
})

t.test('a 2020-12 tuple filters its items', async (t) => {
  t.same(
    await respond({ type: 'array', prefixItems: [integer, object({ name: string })] }, [1, user]),
    [1, { name: 'Su' }],
  )
})

t.test("the app's own serializer compiler wins", async (t) => {
  const own = () => () => '"own"'
  const User = object({ password })
  t.equal(await respond(User, user, (app) => app.setSerializerCompiler(own)), 'own')
  const app = await appWith()
  app.get('/route', { schema: { response: { 200: User } }, serializerCompiler: own }, () => user)
  app.addHook('onRoute', (route) => void Object.assign(route, { serializerCompiler: own }))
  app.get('/hook', { schema: { response: { 200: User } } }, () => user)
  for (const url of ['/route', '/hook']) t.equal((await app.inject(url)).json(), 'own')
})
