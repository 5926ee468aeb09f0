import { join } from 'node:path'
import { sender } from '../../../test/support/example.js'
import { buildApp } from '../dist/app.js'

export const SECRET = 'warehouse-secret'

export const DRACULA = {
  isbn: '9780141439846',
  title: 'Dracula',
  author: 'Bram Stoker',
  price: 19.99,
}

/** A bookshop with its own database, listening on a free port until the test ends. */
export async function openShop(t, options = {}) {
  const database = options.database ?? join(t.testdir(), 'shop.db')
  const app = await buildApp({ stockSecret: SECRET, ...options, database })
  t.teardown(() => app.close())
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  const send = sender(origin)
  const get = (path, headers) => send('GET', path, undefined, headers)
  return { app, database, origin, send, get }
}

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

export function coverForm(bytes = PNG) {
  const form = new FormData()
  form.set('cover', new Blob([bytes]), 'cover.png')
  return form
}
