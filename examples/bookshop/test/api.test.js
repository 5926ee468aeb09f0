import { createHmac } from 'node:crypto'
import { Validator } from '@seriousme/openapi-schema-validator'
import Database from 'libsql'
import t from 'tap'
import { DRACULA, openShop, SECRET } from './shop.js'

t.test('the list is filtered and paged', async (t) => {
  const { get } = await openShop(t)
  const titles = async (query) =>
    (await (await get(`/api/books?${query}`)).json()).books.map((book) => book.title)
  t.same(await titles('author=austen'), ['Pride and Prejudice', 'Emma'])
  t.same(await titles('maxPrice=7.99'), ['Pride and Prejudice', 'Frankenstein'])
  t.same(await titles('author=%25'), [], 'a percent sign is text, not a wildcard')
  t.same(await titles('page=3&pageSize=2'), ['Moby-Dick'])
  const response = await get('/api/books?pageSize=1')
  t.match(response.headers.get('cache-control'), /^public, max-age=/)
  t.match(await response.json(), { page: 1, pageSize: 1, total: 5 })
})

t.test('a book is created, read, replaced and deleted', async (t) => {
  const { get, send } = await openShop(t)
  const made = await send('POST', '/api/books', DRACULA)
  t.equal(made.status, 201)
  t.equal(made.headers.get('cache-control'), 'no-cache', 'the fallback of @fastify/caching')
  const path = made.headers.get('location')
  const book = await (await get(path)).json()
  t.strictSame(book, { id: 6, ...DRACULA, stock: 0 })

  const replaced = await send('PUT', path, { ...book, price: 5, stock: 99 })
  t.strictSame(await replaced.json(), { ...book, price: 5 })
  t.equal((await (await get(path)).json()).price, 5)
  t.equal((await send('DELETE', path)).status, 204)
  for (const method of ['GET', 'DELETE']) t.equal((await send(method, path)).status, 404)
  t.equal((await send('PUT', path, DRACULA)).status, 404)
})

t.test('a duplicate ISBN is a 409', async (t) => {
  const { send } = await openShop(t)
  const taken = { ...DRACULA, isbn: '9780141439518' }
  for (const response of [
    await send('POST', '/api/books', taken),
    await send('PUT', '/api/books/2', taken),
  ]) {
    t.match(await response.json(), { status: 409, detail: /9780141439518 is already listed/ })
  }
})

t.test('a stale If-Match is a 412, and a current If-None-Match a 304', async (t) => {
  const { get, send } = await openShop(t)
  const etag = (await get('/api/books/1')).headers.get('etag')
  t.equal((await get('/api/books/1', { 'if-none-match': etag })).status, 304)
  t.equal((await send('PUT', '/api/books/1', DRACULA, { 'if-match': etag })).status, 200)
  t.equal((await send('PUT', '/api/books/1', DRACULA, { 'if-match': etag })).status, 412)
  t.equal((await send('DELETE', '/api/books/1', undefined, { 'if-match': etag })).status, 412)
  t.equal((await get('/api/books/1', { 'if-none-match': etag })).status, 200)
})

t.test("a book's XML and JSON have different ETags", async (t) => {
  const { get } = await openShop(t)
  const xml = { accept: 'application/xml' }
  const etag = (await get('/api/books/1', xml)).headers.get('etag')
  t.equal((await get('/api/books/1', { ...xml, 'if-none-match': etag })).status, 304)
  t.equal((await get('/api/books/1', { 'if-none-match': etag })).status, 200)
})

t.test('bad input is one 400 that lists every fault', async (t) => {
  const { send } = await openShop(t)
  const response = await send('PUT', '/api/books/x', { isbn: '1', title: 'T', price: null })
  t.equal(response.status, 400)
  t.same(
    (await response.json()).errors.map((fault) => `${fault.in}${fault.pointer} ${fault.code}`),
    ['params/id type', 'body/isbn custom', 'body/author required', 'body/price type'],
  )
})

t.test('any text comes back as it was sent, or is refused', async (t) => {
  const { get, send } = await openShop(t)
  for (const title of ["'; DROP TABLE books; --", '𝒳 “ü”', 'a\u0000b', 'a\ud800b']) {
    const response = await send('PUT', '/api/books/1', { ...DRACULA, title })
    if (title.startsWith('a')) t.equal(response.status, 400)
    else t.equal((await (await get('/api/books/1')).json()).title, title)
  }
  t.equal((await get('/api/books?author=%00')).status, 400)
})

t.test('a database fault is a 503 that no cache keeps', async (t) => {
  const { database, get, send } = await openShop(t)
  const other = new Database(database)
  t.teardown(() => other.close())
  other.exec('ALTER TABLE books RENAME TO hidden')
  for (const path of ['/api/books', '/api/books/1']) {
    const response = await get(path)
    t.equal(response.status, 503)
    t.equal(response.headers.get('cache-control'), 'no-store, no-cache')
    t.notMatch(await response.text(), /table|sqlite/i)
  }
  const write = await send('PUT', '/api/books/1', DRACULA, { 'if-match': '"1-1"' })
  t.equal(write.status, 503)
  t.match(write.headers.get('cache-control'), 'no-store')
  other.exec('ALTER TABLE hidden RENAME TO books')
  t.equal((await get('/api/books')).status, 200)
})

t.test('a stock update counts only if it is signed', async (t) => {
  const { get, send } = await openShop(t)
  const body = '{ "stock": 40 }'
  const signature = { 'x-signature': createHmac('sha256', SECRET).update(body).digest('hex') }
  t.equal((await send('POST', '/api/books/1/stock', body)).status, 401)
  t.equal((await send('POST', '/api/books/1/stock', '{ "stock": 41 }', signature)).status, 401)
  t.equal((await (await get('/api/books/1')).json()).stock, 12)
  t.equal((await send('POST', '/api/books/1/stock', body, signature)).status, 200)
  t.equal((await (await get('/api/books/1')).json()).stock, 40)
})

t.test('the OpenAPI document is valid, and has a page', async (t) => {
  const { get } = await openShop(t)
  const document = await (await get('/docs/json')).json()
  t.same(await new Validator().validate(document), { valid: true })
  const { responses } = document.paths['/api/books/{id}'].put
  t.same(Object.keys(responses), ['200', '400', '404', '406', '412', '415', '503', 'default'])
  t.match(await (await get('/docs')).text(), 'swagger-ui')
})

t.test('reads are cached, and every write is seen by the next read', async (t) => {
  const { get, send } = await openShop(t)
  const body = '{"stock":1}'
  const writes = [
    ['POST', '/api/books', DRACULA],
    ['PUT', '/api/books/6', { ...DRACULA, price: 1 }],
    [
      'POST',
      '/api/books/6/stock',
      body,
      { 'x-signature': createHmac('sha256', SECRET).update(body).digest('hex') },
    ],
    ['DELETE', '/api/books/6'],
  ]
  let before = await (await get('/api/books')).text()
  for (const write of writes) {
    t.equal((await get('/api/books')).headers.get('cache-status'), 'okapi; hit')
    await send(...write)
    const after = await (await get('/api/books')).text()
    t.not(after, before, write[0])
    before = after
  }
})

t.test('the API answers XML too, under another ETag', async (t) => {
  const { get } = await openShop(t)
  const xml = { accept: 'application/xml' }
  t.match(
    await (await get('/api/books?pageSize=1', xml)).text(),
    '<books><id>1</id><isbn>9780141439518</isbn>',
  )
  const etag = (await get('/api/books/4')).headers.get('etag')
  const book = await get('/api/books/4', { ...xml, 'if-none-match': etag })
  t.match(await book.text(), /<author>Charlotte Brontë<.*<stock>3<\/stock><\/response>$/)
  t.equal((await get('/api/books', { accept: 'text/csv' })).status, 406)
})
