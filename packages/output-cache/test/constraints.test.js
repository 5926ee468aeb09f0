import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, counted, getter, statusOf } from './support.js'

const cache = publicCache(10)

function strategy(name, deriveConstraint) {
  const storage = () => new Map()
  return { name, storage, deriveConstraint, validate() {} }
}

t.test('a versioned route, and any that may answer its URL, vary by Accept-Version', async (t) => {
  const app = await appWith(t)
  for (const url of ['/books/1', '/books/*', '/authors/1', '/books/1/cover'])
    counted(app, url, cache)
  const versioned = {
    constraints: { version: '1.0.0' },
    config: { conditional: () => ({ etag: 1 }) },
  }
  counted(app, '/books/:id', cache, () => 'version 1', versioned)
  const get = getter(app)
  for (const status of ['okapi; fwd=miss; stored', 'okapi; hit']) {
    const headers = { vary: 'Accept-Version', 'cache-status': status }
    t.has(await get('/books/1', { 'accept-version': '1.x' }), { body: 'version 1', headers })
    t.has(await get('/books/1'), { body: 'run 1', headers })
    t.has(await get('/books/2'), { body: 'run 1', headers })
  }
  t.has(await get('/books/1', { 'accept-version': '1.x', 'if-none-match': '"1"' }), {
    statusCode: 304,
    headers: { vary: 'Accept-Version' },
  })
  for (const url of ['/authors/1', '/books/1/cover'])
    t.equal((await get(url)).headers.vary, undefined)
})

t.test('routes for different hosts need no Vary, and share no entry behind a proxy', async (t) => {
  const app = await appWith(t, {}, { trustProxy: true })
  const hosts = ['a.example', 'b.example']
  for (const host of hosts) counted(app, '/', cache, () => host, { constraints: { host } })
  for (const host of [...hosts, ...hosts]) {
    const { body, headers } = await getter(app)('/', { host, 'x-forwarded-host': 'www.example' })
    t.same([body, headers.vary], [host, undefined])
  }
  t.equal(app.outputCache.stats().hits, 2)
})

for (const name of ['tenant', 'version']) {
  for (const way of ['routerOptions', 'addConstraintStrategy']) {
    t.test(`a custom ${name} strategy from ${way} puts its header in Vary`, async (t) => {
      const custom = strategy(name, ({ headers }) => headers['x-choice'])
      const constraints = way === 'routerOptions' ? { [name]: custom } : {}
      const app = await appWith(t, {}, { routerOptions: { constraints } })
      if (way !== 'routerOptions') app.addConstraintStrategy(custom)
      counted(app, '/', cache, () => 'neither')
      for (const value of ['a', 'b'])
        counted(app, '/', cache, () => value, { constraints: { [name]: value } })
      for (const value of ['a', 'b', undefined, 'a', 'b', undefined]) {
        t.has(await getter(app)('/', value && { 'x-choice': value }), {
          body: value ?? 'neither',
          headers: { vary: 'x-choice', 'cache-control': 'public, max-age=10' },
        })
      }
      t.equal(app.outputCache.stats().hits, 3)
    })
  }
}

t.test(
  'under an asynchronous strategy, a response is private until the policy has vary',
  async (t) => {
    const warnings = []
    const logger = { level: 'warn', stream: { write: (line) => warnings.push(JSON.parse(line)) } }
    const tenant = strategy('tenant', ({ headers }, _context, done) =>
      done(null, headers['x-tenant']),
    )
    const app = await appWith(t, {}, { logger, routerOptions: { constraints: { tenant } } })
    const options = { constraints: { tenant: 'a' } }
    counted(app, '/unknown', cache, undefined, options)
    counted(app, '/declared', publicCache(10, { vary: ['X-Tenant'] }), undefined, options)
    const get = (url) => getter(app)(url, { 'x-tenant': 'a' })
    for (const status of ['okapi; fwd=miss; stored', 'okapi; hit']) {
      t.equal((await get('/unknown')).headers['cache-control'], 'private, max-age=10')
      t.equal(statusOf(await get('/declared')), status)
    }
    t.match(warnings, [{ route: '/unknown', constraints: ['tenant'] }])
    t.equal(warnings.length, 1)
  },
)
