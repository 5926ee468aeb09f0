import { copyFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'libsql'
import t from 'tap'
import { NEEDS_REDIS, startRedis } from '../../../test/support/redis.js'
import { eventually } from '../../../test/support/waiting.js'
import { startShop } from './process.js'
import { coverForm, DRACULA, openShop } from './shop.js'

t.test('kill -9 in the middle of writes loses none that was acknowledged', async (t) => {
  const database = join(t.testdir(), 'shop.db')
  const shop = await startShop(t, { DATABASE: database })
  const acknowledged = []
  let isbn = 9790000000000
  async function write() {
    while (isbn < 9790000000090) {
      const response = await shop.send('POST', '/api/books', { ...DRACULA, isbn: String(isbn++) })
      if (acknowledged.push(await response.json()) === 30) shop.crash()
    }
  }
  const writers = await Promise.allSettled([write(), write(), write(), write()])
  t.match(writers, Array(4).fill({ status: 'rejected' }), 'every writer was cut off')
  t.ok(acknowledged.length >= 30)

  const { get } = await openShop(t, { database })
  const { books } = await (await get('/api/books?pageSize=100')).json()
  t.same(
    acknowledged.map(({ id }) => books.find((book) => book.id === id)),
    acknowledged,
  )
})

t.test('after a write met a lock, the next one is still committed', async (t) => {
  const { database, send } = await openShop(t)
  const other = new Database(database)
  t.teardown(() => other.close())
  other.exec('BEGIN IMMEDIATE')
  t.equal((await send('DELETE', '/api/books/1')).status, 503)
  other.exec('ROLLBACK')

  t.equal((await send('DELETE', '/api/books/2')).status, 204)
  t.same(other.prepare('SELECT id FROM books ORDER BY id').pluck().all(), [1, 3, 4, 5])
})

t.test('a start removes the covers that no book has, and nothing else', async (t) => {
  const { app, database, send } = await openShop(t)
  const folder = `${database}-covers`
  await send('POST', '/books/1/cover', coverForm())
  await app.close()
  writeFileSync(join(folder, 'notes.txt'), '')
  const kept = readdirSync(folder)
  t.equal(kept.length, 2)
  writeFileSync(join(folder, `${crypto.randomUUID()}.png`), '')

  await openShop(t, { database })
  await eventually(() => readdirSync(folder).length <= 2, 2000)
  t.same(readdirSync(folder), kept)
})

t.test('once the shop is closed, its database is whole in one file', async (t) => {
  const { app, database, send } = await openShop(t)
  await send('DELETE', '/api/books/1')
  await app.close()
  copyFileSync(database, `${database}-copy`)
  const { get } = await openShop(t, { database: `${database}-copy` })
  t.equal((await get('/api/books/1')).status, 404)
})

t.test('app.close() leaves nothing open, and the process ends', NEEDS_REDIS, async (t) => {
  const redis = await startRedis(t)
  const shop = await startShop(t, { DATABASE: join(t.testdir(), 'shop.db'), REDIS_URL: redis.url })
  t.equal((await shop.send('POST', '/books/1/cover', coverForm())).status, 303)
  const [cover] = (await (await shop.send('GET', '/books/1')).text()).match(/\/covers\/[\w.-]+/)
  t.equal((await shop.send('GET', cover)).status, 200)
  t.equal((await shop.send('POST', '/api/books/1/stock', { stock: 1 })).status, 401)
  t.same(await shop.close(), { left: [], hasEnded: true })
})
