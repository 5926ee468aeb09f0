// Clients that send the wrong thing, leave early or read slowly.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { coverForm } from '../../examples/bookshop/test/shop.js'
import { expect, pick } from './ledger.js'

const BAD_INPUT = [
  [400, 'POST', '/api/books', '{"isbn":'],
  [400, 'POST', '/api/books', { isbn: 1, price: null, extra: true }],
  [400, 'POST', '/api/books', '{"__proto__":{"price":1}}'],
  [400, 'POST', '/api/books', '['.repeat(5000) + ']'.repeat(5000)],
  [409, 'POST', '/api/books', { isbn: '9780141439587', title: 'Emma', author: 'A', price: 1 }],
  [415, 'POST', '/api/books', new URLSearchParams({ title: 'Emma' })],
  [401, 'POST', '/api/books/1/stock', { stock: 1 }, { 'x-signature': '0'.repeat(64) }],
  [412, 'DELETE', '/api/books/1', undefined, { 'if-match': '"0-0"' }],
  [400, 'GET', '/api/books?page=0x10&author=%00'],
  [404, 'GET', '/api/books/999999999'],
  [404, 'GET', '/covers/missing.png'],
  [400, 'POST', '/books', new URLSearchParams({ price: 'free' })],
  [403, 'POST', '/books/1/delete', new URLSearchParams(), { 'sec-fetch-site': 'cross-site' }],
  [400, 'POST', '/books/2/cover', coverForm('not an image')],
  [404, 'POST', '/books/999999999/cover', coverForm()],
]

export function badInput({ send }) {
  const [status, ...request] = pick(BAD_INPUT)
  return expect(send(...request), status)
}

const FILE_HEAD = '--edge\r\nContent-Disposition: form-data; name="cover"; filename="a.png"\r\n\r\n'
const UPLOADS = [
  ['/books/2/cover', 'multipart/form-data; boundary=edge', FILE_HEAD],
  ['/api/books/2/stock', 'application/json', '{"stock":'],
  ['/api/books', 'application/json', '{"title":"'],
]

export async function abortedUpload({ origin }) {
  const [path, type, start] = pick(UPLOADS)
  const headers = { 'content-type': type, 'content-length': 900_000, 'x-signature': '0'.repeat(64) }
  const request = http.request(origin + path, { method: 'POST', headers, agent: false })
  request.on('error', () => {})
  request.write(start.padEnd(Math.random() * 800_000))
  await setTimeout(Math.random() * 50)
  request.destroy()
}

/** Pipelines a request for a file behind a stream that never ends, and leaves. */
export async function abortedPipeline({ origin }, { path }) {
  const { hostname, port } = new URL(origin)
  const socket = net.connect(port, hostname)
  for (const url of ['/api/soak/events', path])
    socket.write(`GET ${url} HTTP/1.1\r\nHost: a\r\n\r\n`)
  await once(socket, 'data')
  await setTimeout(Math.random() * 20)
  socket.destroy()
}

/** Stalls on a large file, and then either leaves or reads it in small steps. */
export async function slowReader({ origin }, { path, size }) {
  const [response] = await once(http.get(origin + path, { agent: false }), 'response')
  assert.equal(response.statusCode, 200)
  await setTimeout(Math.random() * 500)
  if (Math.random() < 0.5) return void response.destroy()
  let received = 0
  for await (const chunk of response) {
    received += chunk.length
    await setTimeout(10)
  }
  assert.equal(received, size)
}
