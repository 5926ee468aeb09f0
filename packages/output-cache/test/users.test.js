import jwt from '@fastify/jwt'
import outputCache from '@fastify-okapi/output-cache'
import Fastify from 'fastify'
import t from 'tap'
import cacheControl, { publicCache } from '#cache-control'
import { appWith, clock, counted, gate, getter, statusOf, until } from './support.js'

const PERSONAL = 'okapi; fwd=bypass; detail=personal'

async function bodiesOf(app, url, requests) {
  const bodies = []
  for (const headers of requests) bodies.push((await app.inject({ url, headers })).body)
  return bodies
}

/** An app whose user comes from a header that Okapi does not know as a credential. */
async function appWithUsers(t, toUser = (name) => ({ name })) {
  const app = await appWith(t)
  app.addHook('onRequest', async (request) => {
    if (request.headers['x-user']) request.user = toUser(request.headers['x-user'])
  })
  return app
}
const as = (name) => ({ cookie: 'lang=en', ...(name && { 'x-user': name }) })
const nameAndRun = ({ user }, _reply, run) => `${user?.name ?? 'nobody'} ${run}`

for (const name of ['X-API-Key', 'API-Key', 'X-Auth-Token', 'X-Access-Token']) {
  t.test(`${name} is personal unless the policy varies by it`, async (t) => {
    const app = await appWith(t)
    const onRequest = async ({ headers }) => void delete headers[name.toLowerCase()]
    counted(app, '/', publicCache(10))
    counted(app, '/each', publicCache(10, { vary: [name] }))
    counted(app, '/deleted', publicCache(10, { vary: [name] }), undefined, { onRequest })
    for (const url of ['/', '/deleted']) {
      t.has((await getter(app)(url, { [name]: 'a' })).headers, {
        'cache-status': PERSONAL,
        'cache-control': 'private, max-age=10',
      })
    }
    const requests = [{ [name]: 'a' }, { [name]: 'b' }, {}, { [name]: 'a' }]
    t.same(await bodiesOf(app, '/each', requests), ['run 1', 'run 2', 'run 3', 'run 1'])
  })
}

t.test("one user's entry answers neither another user nor an anonymous caller", async (t) => {
  const app = await appWithUsers(t)
  counted(app, '/', publicCache(10, { vary: ['Cookie'] }), nameAndRun)
  counted(app, '/same', publicCache(10, { vary: ['Cookie'], sameForEveryone: true }))
  const requests = ['a', 'b', '', 'a', ''].map(as)
  t.same(await bodiesOf(app, '/', requests), ['a 1', 'b 2', 'nobody 3', 'a 1', 'nobody 3'])
  t.same(await bodiesOf(app, '/same', requests), Array(5).fill('run 1'))
})

t.test('vary: Authorization keeps its hits for one token of @fastify/jwt', async (t) => {
  const app = await appWith(t)
  await app.register(jwt, { secret: 'k' })
  app.addHook('onRequest', (request) => request.jwtVerify())
  counted(app, '/', publicCache(10, { vary: ['Authorization'] }), nameAndRun)
  const [a, b] = ['a', 'b'].map((name) => ({ authorization: `Bearer ${app.jwt.sign({ name })}` }))
  t.same(await bodiesOf(app, '/', [a, b, a, b]), ['a 1', 'b 2', 'a 1', 'b 2'])
})

t.test('waits, stale responses and refreshes stay with their user', async (t) => {
  const pass = clock(t)
  const app = await appWithUsers(t)
  const slow = gate()
  let isDown = false
  const handler = async ({ user }) => {
    await slow.opened
    return isDown ? new Error('down') : (user?.name ?? 'nobody')
  }
  const vary = ['Cookie']
  const route = counted(app, '/', publicCache(1, { vary, staleWhileRevalidate: 60 }), handler)
  counted(app, '/error', publicCache(1, { vary, staleIfError: 60 }), handler)
  const get = getter(app)
  const concurrent = Promise.all(['a', 'b', '', 'a'].map((name) => get('/', as(name))))
  await until(() => route.runs === 3)
  slow.open()
  t.same(
    (await concurrent).map(({ body }) => body),
    ['a', 'b', 'nobody', 'a'],
  )
  await get('/error', as('a'))

  pass(2)
  t.equal(statusOf(await get('/', as('a'))), 'okapi; hit; detail=stale')
  await until(async () => statusOf(await get('/', as('a'))) === 'okapi; hit')
  isDown = true
  t.same(await bodiesOf(app, '/', ['b', '', 'a'].map(as)), ['b', 'nobody', 'a'])
  const statuses = []
  for (const name of ['a', 'b', '']) statuses.push((await get('/error', as(name))).statusCode)
  t.same(statuses, [200, 500, 500])
})

t.test('a response for a user whom the handler signed in is not stored', async (t) => {
  const app = await appWith(t)
  counted(app, '/', publicCache(10, { vary: ['Cookie'] }), (request) => {
    request.user = request.headers['x-user']
  })
  t.equal(statusOf(await getter(app)('/', as('a'))), 'okapi; fwd=miss; detail=personal')
  t.equal((await getter(app)('/', as(''))).body, 'run 2')
})

t.test("sameForEveryone on ok does not share a user's 404", async (t) => {
  const app = await appWithUsers(t)
  const cache = {
    ok: publicCache(10, { sameForEveryone: true }),
    404: publicCache(10, { vary: ['Cookie'] }),
  }
  counted(
    app,
    '/',
    cache,
    (request, reply, run) => reply.code(404) && nameAndRun(request, reply, run),
  )
  t.same(await bodiesOf(app, '/', ['a', '', 'b', ''].map(as)), [
    'a 1',
    'nobody 2',
    'b 3',
    'nobody 2',
  ])
})

class Opaque {
  #name
  constructor(name) {
    this.#name = name
  }
  get name() {
    return this.#name
  }
}
class Entity extends Opaque {
  get id() {
    return this.name
  }
}

for (const [kind, toUser, isKeyed] of [
  ['a string', (name) => name, true],
  ['an object with a Set and a bigint', (name) => ({ roles: new Set([name]), n: 1n }), true],
  ['an instance with an id', (name) => new Entity(name), true],
  ['an instance with only private fields', (name) => new Opaque(name), false],
  ['an object with only a method', (name) => ({ getName: () => name }), false],
  [
    'an object that refers to itself',
    (name) => ({
      name,
      get self() {
        return this
      },
    }),
    false,
  ],
]) {
  t.test(
    `a user that is ${kind} ${isKeyed ? 'has its own entry' : 'bypasses the store'}`,
    async (t) => {
      const app = await appWithUsers(t, toUser)
      counted(app, '/', publicCache(10, { vary: ['Cookie'] }))
      t.same(await bodiesOf(app, '/', ['a', 'b', 'a'].map(as)), [
        'run 1',
        'run 2',
        isKeyed ? 'run 1' : 'run 3',
      ])
    },
  )
}

t.test('only ignored cookies of the built-in list are left out of the key', async (t) => {
  for (const [ignoreCookies, cookies, runs] of [
    [undefined, ['_ga=1', '_ga=2; _gid=3', undefined], [1, 1, 1]],
    [undefined, ['_ga=1; id=1; b=2', 'id=1; _ga=2; b=2', 'id=1; b=2', 'id=2; b=2'], [1, 1, 1, 2]],
    [
      ['_ga', 'lang'],
      ['lang=de; _ga=1', 'lang=de; _ga=2', 'lang=en'],
      [1, 1, 2],
    ],
    [[], ['_ga=1', '_ga=2'], [1, 2]],
  ]) {
    const app = Fastify()
    t.teardown(() => app.close())
    await app.register(cacheControl, { ignoreCookies })
    await app.register(outputCache)
    counted(app, '/', publicCache(10, { vary: ['Cookie'] }))
    const bodies = await bodiesOf(
      app,
      '/',
      cookies.map((cookie) => cookie && { cookie }),
    )
    t.same(
      bodies,
      runs.map((run) => `run ${run}`),
      cookies.join(' | '),
    )
  }
})
