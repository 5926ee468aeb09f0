import { memoryStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, counted, statusOf } from './support.js'

const isHit = async (app, url) => statusOf(await app.inject(url)) === 'okapi; hit'
const integer = (name) => ({
  schema: { params: { type: 'object', properties: { [name]: { type: 'integer' } } } },
})

/** Returns those of `urls` that are stored before the write, and are misses after it. */
async function purgedBy(app, write, urls) {
  for (const url of urls) {
    await app.inject(url)
    if (!(await isHit(app, url))) throw new Error(`${url} was not stored`)
  }
  const { statusCode } = await app.inject({ method: 'PUT', url: write })
  if (statusCode >= 400) throw new Error(`PUT ${write} got ${statusCode}`)
  const hits = await Promise.all(urls.map((url) => isHit(app, url)))
  return urls.filter((_url, index) => !hits[index])
}

// Each row has the read's pattern and URL, the write's pattern and URL, and the router's options.
const SAME_RESOURCE = [
  ['/books/:id(^\\d+$)', '/books/7', '/books/:book_id', '/books/7'],
  ['/books/:id', '/books/7', '/books/:id(^(?:\\d|[/]|\\))+$)', '/books/7'],
  ['/books/:id?', '/books/7', '/books/:id', '/books/7'],
  ['/books/:id?', '/books', '/books', '/books'],
  ['/books', '/books', '/books/:id?', '/books'],
  ['/books/:id', '/books/mine', '/books/mine', '/books/mine'],
  ['/books/mine', '/books/mine', '/:kind/:id', '/books/mine'],
  ['/files/*', '/files/a/b', '/files/:folder/:name', '/files/a/b'],
  ['/files/:name.:type', '/files/a.txt', '/fi*', '/files/a.txt'],
  ['*', '/a/b', '/a/b', '/a/b'],
  ['/at/:x-:y', '/at/1-2', '/at/:point', '/at/1-2'],
  ['/v:version/a::b', '/v1/a:b', '/v1/:name', '/v1/a%3Ab'],
  ['/café/:id', '/caf%C3%A9/%37', '/:place/7', '/caf%c3%a9/7'],
  ['/books/:id', '/books/a;b', '/books/:id', '/books/a%3Bb'],
  ['/books/:id/', '/books/7/', '/books/:id', '/books/7'],
  ['/Books/:id', '/books/7', '/bOOks/:id', '/BOOKS/7', { caseSensitive: false }],
  ['/books//:id', '/books/7', '/books/:id', '//books/7', { ignoreDuplicateSlashes: true }],
]

t.test('a write purges its path however the two routes are written, in either order', async (t) => {
  for (const [reader, read, writer, write, routerOptions] of SAME_RESOURCE) {
    for (const isWriterFirst of [true, false]) {
      const app = await appWith(t, {}, { routerOptions })
      const plugins = [
        async (scope) => void counted(scope, reader, publicCache(60)),
        async (scope) => void scope.put(writer, () => 'done'),
      ]
      for (const plugin of isWriterFirst ? plugins.reverse() : plugins) app.register(plugin)
      t.same(await purgedBy(app, write, [read]), [read], `GET ${reader}, PUT ${writer}`)
    }
  }
})

t.test('a write that no cached route can share a path with does not purge', async (t) => {
  const app = await appWith(t)
  for (const url of ['/books/:id(^\\d+)', '/files/*', '/v:n']) counted(app, url, publicCache(60))
  const writes = ['/books', '/books/7/notes', '/authors/7', '/filed/a', '/login']
  for (const url of writes) app.put(url, () => 'done')
  for (const url of writes) {
    t.equal((await app.inject({ method: 'PUT', url })).statusCode, 200)
  }
  t.equal(app.outputCache.stats().purges, 0)
})

t.test('a path purge uses the validated parameters of both the read and the write', async (t) => {
  const app = await appWith(t)
  const lowerCase = async ({ params }) => {
    params.name = params.name.toLowerCase()
  }
  counted(app, '/books/:id(^\\d+)', publicCache(60), undefined, integer('id'))
  counted(app, '/users/:name', publicCache(60), undefined, { preHandler: lowerCase })
  app.put('/books/:n', integer('n'), () => 'done')
  app.put('/users/*', () => 'done')
  app.put('/link', { config: { invalidates: [] } }, (_request, reply) => reply.redirect('books/7'))
  const books = ['/books/7', '/books/07']
  const urls = [...books, '/books/8', '/users/Ann']
  t.same(await purgedBy(app, '/books/007', urls), books)
  t.same(await purgedBy(app, '/link', urls), books)
  t.same(await purgedBy(app, '/users/ann', urls), ['/users/Ann'])
})

t.test('under rewriteUrl, a write purges every alias of its path and its location', async (t) => {
  const rewriteUrl = ({ method, url }) =>
    url
      .replace(/^\/(?:api|v1)/, '')
      .replace(/^\/favourite/, method === 'GET' ? '/books/9' : '/choice')
  const app = await appWith(t, {}, { rewriteUrl })
  const config = { invalidates: [] }
  counted(app, '/books/:id', publicCache(60))
  app.put('/books/:id', () => 'done')
  app.put('/choice', { config }, () => 'done')
  app.put('/import', { config }, ({ query }, reply) => reply.headers(query).send())
  const aliases = ['/api/books/7', '/v1/books/7', '/books/7']
  const urls = [...aliases, '/api/books/8', '/favourite']
  t.same(await purgedBy(app, '/v1/books/7', urls), aliases)
  t.same(await purgedBy(app, '/favourite', urls), ['/favourite'])
  t.same(await purgedBy(app, '/api/import?location=/favourite', urls), ['/favourite'])
  for (const name of ['location', 'content-location']) {
    for (const target of ['/api/books/7', 'books/7', 'http://localhost/api/books/7?a']) {
      t.same(await purgedBy(app, `/api/import?${name}=${target}`, urls), aliases, target)
    }
  }
})

t.test('entries and purges keep the path tags that version 0.1.0 shares them by', async (t) => {
  const store = memoryStore()
  const seen = {}
  const { set, purge } = store
  store.set = (key, entry, ttl) => {
    seen.stored = entry.tags
    return set.call(store, key, entry, ttl)
  }
  store.purge = (tags) => {
    seen.purged = tags
    return purge.call(store, tags)
  }
  const app = await appWith(t, { store }, { rewriteUrl: ({ url }) => url.replace('/api', '') })
  counted(app, '/books/:id(^\\d+)', publicCache(60), undefined, integer('id'))
  app.put('/books/:n(^\\d+)', integer('n'), () => 'done')
  await purgedBy(app, '/api/books/07', ['/api/books/07'])
  for (const tag of ['path:/books/07', 'params:/books/:(^\\d+) 7']) {
    t.ok(seen.stored.includes(tag), `an entry has ${tag}`)
    t.ok(seen.purged.includes(tag), `a write purges ${tag}`)
  }
})
