// Runs the bookshop in its own process, with Redis, under mixed traffic on loopback. Kills Redis
// once, then the shop three times, and at last closes it, with Redis up and with Redis down. Fails on
// an unexpected status, a logged error, a read older than an acknowledged write, growth in memory or
// descriptors, or anything that is left behind. It counts descriptors on Linux only.
//
//   node bench/soak.js [seconds]
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { startShop } from '../examples/bookshop/test/process.js'
import { coverForm, PNG, SECRET } from '../examples/bookshop/test/shop.js'
import { NEEDS_REDIS, startRedis } from '../test/support/redis.js'
import { scratchFolder } from '../test/support/workspace.js'
import { heading, row } from './figures.js'
import { addAndRemove, addBook, expect, pick, READS, read, write } from './soak/ledger.js'
import { abortedPipeline, abortedUpload, badInput, slowReader } from './soak/mishaps.js'
import { streamReader } from './soak/streams.js'
import { startDiskUploads } from './soak/uploads.js'
import { deliver } from './soak/webhooks.js'

const ADD_ROUTES = `--import=${new URL('soak/added-routes.js', import.meta.url)}`
const MIB = 1024 * 1024
const SECONDS = Number(process.argv[2] ?? 60)
const ROUNDS = 6
/** By its end V8 has compiled most of what it will, and Redis has been down. */
const WARM_ROUND = 2
/** Code that V8 compiles later still adds up to 2 MiB. */
const MAX_GROWTH = 3 * MIB
assert.ok(SECONDS >= 12 && SECONDS <= 3600, 'Give from 12 to 3600 seconds')
assert.ok(!NEEDS_REDIS.skip, NEEDS_REDIS.skip)

const done = {}
const loggedErrors = []
const teardowns = []
const run = { teardown: (step) => teardowns.unshift(step) }
const onLog = (text) => loggedErrors.push(...(text.match(/^\{"level":[56]0.*/gm) ?? []))

/** Runs each client, `[name, pause, action]`, in a loop until `event` is over. */
async function drive(clients, event, isExcused = () => false) {
  let isOver = false
  async function loop([name, pause, action]) {
    while (!isOver) {
      try {
        await action()
      } catch (error) {
        if (isExcused(error)) return
        throw error
      }
      done[name] = (done[name] ?? 0) + 1
      if (pause) await setTimeout(Math.random() * 2 * pause)
    }
  }
  const loops = clients.map(loop)
  await Promise.race([event, ...loops]).finally(() => {
    isOver = true
  })
  await Promise.all(loops)
}

async function largeCover({ send }) {
  const image = Buffer.concat([PNG, Buffer.alloc(1_900_000)])
  await expect(send('POST', '/books/1/cover', coverForm(image)), 303)
  const [path] = String(await expect(send('GET', '/books/1'), 200)).match(/\/covers\/[\w.-]+/)
  return { path, size: image.length }
}

async function soak(shop, redis, books) {
  const cover = await largeCover(shop)
  const disk = await startDiskUploads(run)
  const clients = [
    ...books.flatMap((book) => [
      ['writes', 250, () => write(shop, book)],
      ['reads', 0, () => read(shop, pick(books))],
      ['reads', 0, () => read(shop, book)],
      ['slow readers', 0, () => slowReader(shop, cover)],
    ]),
    ['books added and removed', 200, () => addAndRemove(shop)],
    ['streams', 20, () => streamReader(shop)],
    ['webhook deliveries', 10, () => deliver(shop)],
    ['aborted pipelines', 100, () => abortedPipeline(shop, cover)],
    ['uploads to disk', 100, disk.upload],
    ['bad requests', 5, () => badInput(shop)],
    ['aborted uploads', 20, () => abortedUpload(shop)],
  ]
  const ms = (SECONDS * 1000) / ROUNDS
  async function restartRedis() {
    await setTimeout(ms / 4).then(redis.kill)
    await setTimeout(Math.min(ms / 4, 3000)).then(redis.start)
  }

  heading('Round', 'In use, MiB', 'Resident, MiB', 'Descriptors', 'Cache hits', 'Store errors')
  const samples = []
  for (let round = 1; round <= ROUNDS; round++) {
    await drive(clients, Promise.all([setTimeout(ms), round === WARM_ROUND && restartRedis()]))
    await setTimeout(300)
    const { inUse, rss, open, stats } = await shop.usage()
    samples.push({ inUse, open, hits: stats.hits, diskInUse: await disk.check() })
    const memory = [inUse, rss].map((bytes) => (bytes / MIB).toFixed(1))
    row(round, ...memory, open.length, stats.hits, stats.storeErrors)
    if (round === WARM_ROUND) assert.ok(stats.storeErrors > 0, 'The outage went unnoticed')
  }
  const [warm, last] = [samples[WARM_ROUND - 1], samples.at(-1)]
  assert.ok(last.hits > warm.hits, 'The cache did not come back with Redis')
  assert.ok(last.inUse - warm.inUse < MAX_GROWTH, 'The memory in use grew')
  assert.ok(last.diskInUse - warm.diskInUse < MAX_GROWTH, 'The memory in use for uploads grew')
  const files = ({ open }) => open.filter((target) => !target.startsWith('socket:'))
  assert.deepEqual(files(last), files(samples[0]), 'Files stayed open')
  // How many of the clients' connections are kept alive varies from round to round.
  assert.ok(last.open.length <= warm.open.length + books.length, 'Sockets stayed open')
}

async function crashWhileWriting(shop, books) {
  let isKilled = false
  const crash = setTimeout(300 + Math.random() * 400).then(() => {
    isKilled = true
    return shop.crash()
  })
  const writers = books.map((book) => ['writes before a kill', 0, () => write(shop, book)])
  await drive(writers, crash, (error) => isKilled && !(error instanceof assert.AssertionError))
}

/** Reads every book from the database: a request with credentials passes the cache by. */
async function audit(shop, books, folder) {
  const headers = { authorization: 'Bearer audit' }
  for (const book of books) {
    for (const how of Object.values(READS))
      await read(shop, { ...book, isIdle: true }, how, headers)
  }
  const page = String(await expect(shop.send('GET', '/?pageSize=100', undefined, headers), 200))
  const shown = page.match(/(?<=\/covers\/)[\w.-]+/g)
  assert.deepEqual(readdirSync(folder).sort(), shown.sort(), 'Covers were lost or left behind')
}

/** With a purge that cannot be delivered, Okapi is sure to have a timer for `app.close()` to end. */
async function closeWithoutRedis(shop, redis, book) {
  await redis.kill()
  await write(shop, book)
  assert.notDeepEqual(await shop.timers(), [], 'The check is blind to the retry of a purge')
  assert.deepEqual(await shop.close(), { left: [], hasEnded: true })
}

try {
  const DATABASE = join(scratchFolder(run), 'shop.db')
  const redis = await startRedis(run)
  const env = { DATABASE, REDIS_URL: redis.url, STOCK_SECRET: SECRET, NODE_OPTIONS: ADD_ROUTES }
  let shop = await startShop(run, env, onLog)
  const books = await Promise.all([...'ABCD'].map((letter) => addBook(shop, `Shelved ${letter}`)))

  await soak(shop, redis, books)
  await audit(shop, books, `${DATABASE}-covers`)
  for (let crashes = 0; crashes < 3; crashes++) {
    await crashWhileWriting(shop, books)
    shop = await startShop(run, env, onLog)
    await audit(shop, books, `${DATABASE}-covers`)
  }

  const lastClients = [
    ...books.map((book) => ['writes', 0, () => write(shop, book).then(() => read(shop, book))]),
    ['aborted uploads', 0, () => abortedUpload(shop)],
  ]
  await drive(lastClients, setTimeout(1000))
  assert.deepEqual(await shop.close(), { left: [], hasEnded: true })
  assert.deepEqual(loggedErrors.slice(0, 3), [])
  // This shop rightly logs an error for the purge, so its log is not watched.
  await closeWithoutRedis(await startShop(run, env), redis, books[0])

  heading('Traffic', 'Count')
  for (const entry of Object.entries(done)) row(...entry)
  console.log(`\nPassed: ${SECONDS} s on Node ${process.version}`)
} finally {
  for (const step of teardowns) await step()
}
