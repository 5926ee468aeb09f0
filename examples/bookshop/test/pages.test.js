import { readdirSync } from 'node:fs'
import Database from 'libsql'
import t from 'tap'
import { eventually } from '../../../test/support/waiting.js'
import { DRACULA, openShop, PNG } from './shop.js'

const form = (fields) => new URLSearchParams(fields)

function upload(content, name = 'cover.png') {
  const data = new FormData()
  data.append('cover', new File([content], name, { type: 'image/png' }))
  return data
}

t.test('forms refuse posts from other sites', async (t) => {
  const { get, send, origin } = await openShop(t)
  const foreign = [
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { origin: 'http://other.example' },
    { origin: 'null' },
  ]
  for (const headers of foreign) {
    for (const [path, body] of [
      ['/books', form(DRACULA)],
      ['/books/1/delete', form()],
      ['/books/1/cover', upload(PNG)],
    ]) {
      t.equal((await send('POST', path, body, headers)).status, 403)
    }
  }
  t.equal(
    (await send('POST', '/api/books', form(DRACULA))).status,
    415,
    'and no form reaches the API',
  )
  t.equal((await (await get('/api/books')).json()).total, 5)
  t.equal((await send('POST', '/books', form(DRACULA), { origin })).status, 303)
})

t.test(
  'a cover is an image by its content, is served with ranges, and goes with its book',
  async (t) => {
    const { get, send, database } = await openShop(t)
    for (const [content, message] of [
      ['<svg/>', /Cover must be a file of the type image/],
      [Buffer.concat([PNG, Buffer.alloc(2e6)]), /Cover must be at most/],
    ]) {
      const refused = await send('POST', '/books/1/cover', upload(content))
      t.equal(refused.status, 400)
      t.match(await refused.text(), message)
    }
    t.equal((await send('POST', '/books/99/cover', upload(PNG))).status, 404)
    for (const name of ['first.png', '../../second.html'])
      await send('POST', '/books/1/cover', upload(PNG, name))
    const [path] = (await (await get('/books/1')).text()).match(/\/covers\/[\w-]+\.png/)
    const part = await get(path, { range: 'bytes=1-3' })
    t.same(
      [part.status, part.headers.get('content-type'), await part.text()],
      [206, 'image/png', 'PNG'],
    )
    t.equal((await get('/covers/..%2Fshop.db')).status, 404)

    await send('DELETE', '/api/books/1')
    await eventually(() => readdirSync(`${database}-covers`).length === 0)
    t.same(readdirSync(`${database}-covers`), [])
  },
)

t.test('the list is filtered and paged, and says what is wrong with a filter', async (t) => {
  const { get } = await openShop(t)
  const text = async (query) => (await get(`/?${query}`)).text()
  t.equal((await get('/?page=0')).status, 400)
  t.match(
    await text('author=austen&maxPrice=&pageSize=1'),
    /Pride.*2 books.*author=austen&amp;pageSize=1&amp;page=2">Next/s,
  )
  t.match(await text('page=2&pageSize=4'), /Moby-Dick.*Previous/s)
  t.match(
    await text('maxPrice=7,50&page=0'),
    /value="7,50".*Highest price must be a number.*page must be at least 1/s,
  )
})

t.test('a refused edit comes back as the form of its book, even if nothing was sent', async (t) => {
  const { send } = await openShop(t)
  const refusals = [
    [form({ ...DRACULA, price: 'free' }), 400, /value="free".*Price must be a number/s],
    [form({ ...DRACULA, isbn: '9780141439518' }), 409, /value="Dracula".*ISBN is already listed/s],
    [form(), 400, /class="message"/],
  ]
  for (const [body, status, message] of refusals) {
    const response = await send('POST', '/books/2', body)
    const page = await response.text()
    t.equal(response.status, status)
    t.match(page, 'action="/books/2"')
    t.match(page, message)
  }
})

t.test('an unknown address is a page, and under /api a problem', async (t) => {
  const { get } = await openShop(t)
  const page = await get('/nowhere')
  t.same([page.status, page.headers.get('content-type')], [404, 'text/html; charset=utf-8'])
  t.match(await page.text(), '<h1>No such page')
  t.match(await (await get('/api/nowhere')).json(), { status: 404, title: 'Not Found' })
})

t.test('what goes wrong is a page too, and is never cached', async (t) => {
  const { get, send, database } = await openShop(t)
  const missing = [
    get('/books/99'),
    get('/books/x/edit'),
    send('POST', '/books/x', form(DRACULA)),
    send('POST', '/books/99/delete', form()),
    send('POST', '/books/x/cover', upload(PNG)),
  ]
  for (const response of await Promise.all(missing)) {
    t.equal(response.status, 404)
    t.match(await response.text(), '<h1>No such book')
  }
  const other = new Database(database)
  other.exec('DROP TABLE books')
  other.close()
  const down = await get('/')
  t.same([down.status, down.headers.get('cache-control')], [503, 'no-store, no-cache'])
})
