import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import Database from 'libsql'
import t from 'tap'
import { buildApp } from '../dist/app.js'

const SERVER = fileURLToPath(new URL('../dist/server.js', import.meta.url))

async function start(t, DATABASE) {
  const child = spawn(process.execPath, [SERVER], {
    env: { PORT: '0', DATABASE },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  t.teardown(() => child.kill('SIGKILL'))
  const banner = String(await once(child.stdout, 'data'))
  return { child, banner, origin: banner.match(/http:\/\/127\.0\.0\.1:\d+/)[0] }
}

t.test('it prints its address, closes on a signal, and seeds only once', async (t) => {
  const database = join(t.testdir(), 'shop.db')
  const first = await start(t, database)
  t.match(first.banner, 'curl -i')
  t.equal((await fetch(`${first.origin}/api/books/1`, { method: 'DELETE' })).status, 204)
  first.child.kill('SIGTERM')
  t.same(await once(first.child, 'exit'), [0, null])

  const second = await start(t, database)
  t.equal((await (await fetch(`${second.origin}/api/books`)).json()).total, 4)
})

t.test('a database from a newer bookshop is refused', async (t) => {
  const database = join(t.testdir(), 'shop.db')
  const future = new Database(database)
  future.exec('PRAGMA user_version = 99')
  future.close()
  await t.rejects(buildApp({ database, stockSecret: 'x' }), /version 99/)
})
