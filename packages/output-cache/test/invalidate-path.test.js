import t from 'tap'
import { publicCache, serverCache } from '#cache-control'
import { appWith, counted, gate, statusOf, until } from './support.js'

/** Requests each in turn, which also stores it, and returns which were hits. */
async function hitsOf(app, requests) {
  const hits = []
  for (const request of requests) hits.push(statusOf(await app.inject(request)) === 'okapi; hit')
  return hits
}

t.test('invalidatePath purges every response of its paths, and no other', async (t) => {
  const app = await appWith(t)
  const schema = { params: { type: 'object', properties: { id: { type: 'integer' } } } }
  counted(app, '/books/:id', publicCache(60, { vary: ['X-Language'] }), undefined, { schema })
  counted(app, '/*', publicCache(60))
  const purged = ['/books/7', '/books/07', '/books/7?page=2', '/caf%C3%A9', '/a%20b', '/']
  purged.push({ url: '/books/7', headers: { 'x-language': 'de' } })
  purged.push({ url: '/books/7', headers: { host: 'other.test' } })
  const kept = ['/books/70', '/books', '/books/7/reviews', '/Books/7']
  await hitsOf(app, [...purged, ...kept])
  t.notOk((await hitsOf(app, purged)).includes(false))
  await app.outputCache.invalidatePath('/books/7?any=query', '/café', '/a%20b/', '/')
  t.notOk((await hitsOf(app, purged)).includes(true))
  t.notOk((await hitsOf(app, kept)).includes(false))
  t.equal(app.outputCache.stats().purges, 1)
})

t.test('invalidatePath reaches all keys of a serverCache, with or without tags', async (t) => {
  const app = await appWith(t)
  const key = ({ headers }) => headers.authorization
  counted(app, '/plain', serverCache(60, { key }))
  counted(app, '/tagged', serverCache(60, { key, tags: (request) => [key(request)] }))
  for (const url of ['/plain', '/tagged']) {
    const requests = ['a', 'b'].map((authorization) => ({ url, headers: { authorization } }))
    await hitsOf(app, requests)
    t.same(await hitsOf(app, requests), [true, true])
    await app.outputCache.invalidatePath(url)
    t.same(await hitsOf(app, requests), [false, false], url)
  }
})

t.test('invalidatePath ignores letter case if the router does', async (t) => {
  const app = await appWith(t, {}, { routerOptions: { caseSensitive: false } })
  counted(app, '/books', publicCache(60))
  await app.inject('/Books')
  await app.outputCache.invalidatePath('/BOOKS')
  t.same(await hitsOf(app, ['/Books', '/Books']), [false, true])
})

t.test('invalidatePath keeps a fill that began before it out of the store', async (t) => {
  const app = await appWith(t)
  const { opened, open } = gate()
  const route = counted(app, '/slow', publicCache(60), () => opened)
  const first = app.inject('/slow').then()
  await until(() => route.runs === 1)
  await app.outputCache.invalidatePath('/slow')
  open()
  await first
  t.equal((await app.inject('/slow')).body, 'run 2')
})

t.test('invalidatePath rejects what is not a path', async (t) => {
  const { outputCache } = await appWith(t)
  for (const path of ['books', '', undefined, ['/books'], 'https://shop.test/books']) {
    await t.rejects(outputCache.invalidatePath('/', path), { message: /paths\[1\] must be a path/ })
  }
})
