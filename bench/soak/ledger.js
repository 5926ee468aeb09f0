// Writes to the bookshop, and reads that hold it to what it has acknowledged. Each shelved book has
// one writer, who counts upwards in its title, its stock and its cover.
import assert from 'node:assert/strict'
import { createHmac } from 'node:crypto'
import { coverForm, PNG, SECRET } from '../../examples/bookshop/test/shop.js'

export const pick = (list) => list[Math.floor(Math.random() * list.length)]

export async function expect(answer, ...statuses) {
  const response = await answer
  const bytes = Buffer.from(await response.arrayBuffer())
  const { status, url } = response
  assert.ok(statuses.includes(status), `${url} gave ${status}: ${bytes.subarray(0, 300)}`)
  return bytes
}

let lastIsbn = 9790000000000

export async function addBook({ send }, author) {
  const details = { isbn: String(++lastIsbn), title: 'Edition 0', author, price: 1 }
  const { id } = JSON.parse(await expect(send('POST', '/api/books', details), 201))
  return { id, details, count: 0, acknowledged: { title: 0, stock: 0, cover: 0 } }
}

const edition = ({ details, count }) => ({ ...details, title: `Edition ${count}` })

const WRITES = [
  ['title', 200, (send, book) => send('PUT', `/api/books/${book.id}`, edition(book))],
  [
    'title',
    303,
    (send, book) => send('POST', `/books/${book.id}`, new URLSearchParams(edition(book))),
  ],
  [
    'stock',
    200,
    (send, { id, count }) => {
      const body = JSON.stringify({ stock: count })
      const signature = createHmac('sha256', SECRET).update(body).digest('hex')
      return send('POST', `/api/books/${id}/stock`, body, { 'x-signature': signature })
    },
  ],
  [
    'cover',
    303,
    (send, { id, count }) => {
      const image = Buffer.concat([PNG, Buffer.from(String(count).padStart(50_000))])
      return send('POST', `/books/${id}/cover`, coverForm(image))
    },
  ],
]

export async function write({ send }, book) {
  const [field, status, request] = pick(WRITES)
  book.count++
  await expect(request(send, book), status)
  book.acknowledged[field] = book.count
}

/** Adds a book and removes it, and reads it after each. */
export async function addAndRemove(shop) {
  const path = `/api/books/${(await addBook(shop, 'Passing')).id}`
  await expect(shop.send('GET', path), 200)
  await expect(shop.send('DELETE', path), 204)
  await expect(shop.send('GET', path), 404)
}

const numberIn = (text, pattern) => Number(String(text).match(pattern)?.[1])
const titleIn = (text) => numberIn(text, /Edition (\d+)/)
const countsOf = ({ title, stock }) => ({ title: titleIn(title), stock })

/** Each gives the counts that it saw. */
export const READS = {
  json: async (get, { id }) => countsOf(JSON.parse(await get(`/api/books/${id}`))),
  async xml(get, { id }) {
    const text = await get(`/api/books/${id}`, { accept: 'application/xml' })
    return { title: titleIn(text), stock: numberIn(text, /<stock>(\d+)/) }
  },
  async list(get, { id }) {
    const { books } = JSON.parse(await get('/api/books?author=shelved'))
    return countsOf(books.find((book) => book.id === id))
  },
  search: async (get, { details }) => ({
    title: titleIn(await get(`/?${new URLSearchParams({ author: details.author })}`)),
  }),
  async pageAndCover(get, book, send) {
    const page = String(await get(`/books/${book.id}`))
    const [path] = page.match(/\/covers\/[\w.-]+/) ?? []
    if (!path) return { title: titleIn(page), cover: 0 }
    const response = await send('GET', path)
    // A cover that was replaced since the page was read is gone.
    const image = await expect(response, 200, book.isIdle ? 200 : 404)
    const cover = response.ok && { cover: Number(image.subarray(PNG.length)) }
    return { title: titleIn(page), ...cover }
  },
}

export async function read({ send }, book, how = pick(Object.values(READS)), headers = {}) {
  const acknowledged = { ...book.acknowledged }
  const get = (path, own) => expect(send('GET', path, undefined, { ...headers, ...own }), 200)
  for (const [field, seen] of Object.entries(await how(get, book, send))) {
    const due = acknowledged[field]
    assert.ok(seen >= due, `${how.name}: book ${book.id} has ${field} ${seen}, after ${due}`)
  }
}
