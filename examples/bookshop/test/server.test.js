import { join } from 'node:path'
import Database from 'libsql'
import t from 'tap'
import { startExample } from '../../../test/support/example.js'
import { NEEDS_REDIS, startRedis } from '../../../test/support/redis.js'
import { buildApp } from '../dist/app.js'
import { openShop } from './shop.js'

t.test('it prints its address, closes on a signal, and seeds only once', async (t) => {
  const database = join(t.testdir(), 'shop.db')
  const first = await startExample(t, 'bookshop', { DATABASE: database })
  t.match(first.banner, 'curl -i')
  t.equal((await first.send('DELETE', '/api/books/1')).status, 204)
  first.child.kill('SIGTERM')
  t.same(await first.exited, [0, null])

  const second = await openShop(t, { database })
  t.equal((await (await second.send('GET', '/api/books')).json()).total, 4)
})

t.test('a database from a newer bookshop is refused', async (t) => {
  const database = join(t.testdir(), 'shop.db')
  const future = new Database(database)
  future.exec('PRAGMA user_version = 99')
  future.close()
  await t.rejects(buildApp({ database, stockSecret: 'x' }), /version 99/)
})

t.test(
  'with REDIS_URL the cache outlives the shop, and the next outlives Redis',
  NEEDS_REDIS,
  async (t) => {
    const redis = await startRedis(t)
    const status = async ({ send }) => (await send('GET', '/api/books')).headers.get('cache-status')
    const first = await openShop(t, { redisUrl: redis.url })
    t.match(await status(first), 'fwd=miss')
    t.equal(await status(first), 'okapi; hit')
    await first.app.close()

    const second = await startExample(t, 'bookshop', {
      DATABASE: first.database,
      REDIS_URL: redis.url,
      // The port is part of a cache key.
      PORT: new URL(first.origin).port,
    })
    t.equal(await status(second), 'okapi; hit')
    await redis.kill()
    t.equal((await second.send('DELETE', '/api/books/1')).status, 204)
    t.equal((await (await second.send('GET', '/api/books')).json()).total, 4)
  },
)
