import { redisStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { publicCache } from '#cache-control'
import { connect, NEEDS_REDIS, startRedis } from './store-support.js'
import { appWith, counted, statusOf, until } from './support.js'

const POLICY = publicCache(60, { tags: ['books'] })
const STORED = 'okapi; fwd=miss; stored'
const PATIENT = { storeTimeout: '5s', waitTimeout: '1m' }
const QUICK_RECONNECT = { retryStrategy: () => 10 }

const hasNoLock = async (client) => (await client.keys('*lock:*')).length === 0
const bodyOf = async (app) => (await app.inject('/')).body

/** An app on `client` that has stored `run 1`, unless it is to stay `cold`. */
async function shop(t, client, { cold, logger } = {}) {
  const store = redisStore(client)
  const app = await appWith(t, { store, ...PATIENT }, { logger })
  counted(app, '/', POLICY)
  if (!cold) await until(async () => statusOf(await app.inject('/')) === 'okapi; hit')
  return { app, store }
}

/** Drops the connection once Redis has run the next claim, before its answer is read. */
function loseAnswerToClaim(store, client, observer) {
  const { claim } = store
  store.claim = (...given) => {
    store.claim = claim
    const { stream } = client
    stream.pause()
    until(async () => !(await hasNoLock(observer))).then(() => stream.destroy())
    return claim(...given)
  }
}

t.test('a claim whose Redis reply is lost leaves no lock to wait for', NEEDS_REDIS, async (t) => {
  const redis = await startRedis(t)
  const observer = await connect(t, redis)
  for (const [autoResendUnfulfilledCommands, expected] of [
    [true, STORED],
    [false, 'okapi; fwd=miss; detail=store-error'],
  ]) {
    await observer.flushall()
    const client = await connect(t, redis, { ...QUICK_RECONNECT, autoResendUnfulfilledCommands })
    const { app, store } = await shop(t, client, { cold: true })
    loseAnswerToClaim(store, client, observer)
    const responses = []
    app.inject('/').then((response) => responses.push(response))
    await until(async () => responses.length > 0 && (await hasNoLock(observer)))
    t.equal(statusOf(responses[0]), expected)
  }
})

t.test('the scripts are loaded again after Redis has flushed them', NEEDS_REDIS, async (t) => {
  const redis = await startRedis(t)
  for (const enableAutoPipelining of [false, true]) {
    const client = await connect(t, redis, { enableAutoPipelining, keyPrefix: 'app:' })
    await client.flushall()
    const { app } = await shop(t, client)
    await app.outputCache.invalidate('other')
    await client.script('FLUSH')
    t.equal(await bodyOf(app), 'run 1')
    await app.outputCache.invalidate('books')
    t.equal(await bodyOf(app), 'run 2')
    await until(() => app.outputCache.stats().stored === 2)
    t.equal(app.outputCache.stats().storeErrors, 0)
  }
})

t.test('a response that Redis rejects stays out of the log', NEEDS_REDIS, async (t) => {
  const client = await connect(t, await startRedis(t))
  const lines = []
  const logger = { level: 'warn', stream: { write: (line) => lines.push(line) } }
  const { app } = await shop(t, client, { cold: true, logger })
  counted(app, '/large', POLICY, async () => {
    await client.config('SET', 'maxmemory', 1)
    return 'x'.repeat(100_000)
  })
  await app.inject('/large')
  await until(() => lines.length > 0)
  t.match(JSON.parse(lines[0]).err.message, /OOM/)
  t.ok(lines[0].length < 5000, `a line of ${lines[0].length} characters`)
})

/** A master and a replica that has caught up with it, with a client for each. */
async function replicated(t) {
  const options = ['--repl-diskless-sync-delay', 0, '--repl-diskless-sync', 'no']
  const [master, replica] = await Promise.all([startRedis(t, options), startRedis(t, options)])
  const [ofMaster, ofReplica] = await Promise.all([connect(t, master), connect(t, replica)])
  await ofReplica.replicaof('127.0.0.1', master.port)
  await until(async () => /master_link_status:up/.test(await ofReplica.info('replication')))
  return { master, replica, ofMaster, ofReplica }
}

t.test('purges take effect after a Redis failover', NEEDS_REDIS, async (t) => {
  /** Fills, and promotes the replica. `client` finds it on its next connection, as by a DNS name. */
  async function failOver(t, clientOptions) {
    const { master, replica, ofMaster, ofReplica } = await replicated(t)
    const client = await connect(t, master, { ...QUICK_RECONNECT, ...clientOptions })
    const { app } = await shop(t, client)
    await until(async () => (await ofReplica.keys('*entry:*')).length && hasNoLock(ofReplica))
    await ofReplica.replicaof('NO', 'ONE')
    client.options.port = replica.port
    const demote = () => ofMaster.replicaof('127.0.0.1', replica.port)
    return { app, client, master, demote, ofReplica }
  }

  await t.test('a purge that the replica missed is lost, unless the app clears', async (t) => {
    for (const clears of [false, true]) {
      const { app, client, master } = await failOver(t)
      if (clears) client.on('ready', () => app.outputCache.clear())
      await app.outputCache.invalidate('books')
      const reconnected = new Promise((resolve) => client.once('ready', resolve))
      await master.kill()
      await reconnected
      t.equal(await bodyOf(app), clears ? 'run 2' : 'run 1')
    }
  })

  await t.test('a purge that a demoted master refuses reaches the new one', async (t) => {
    const reconnectOnError = (error) => error.message.includes('READONLY')
    const { app, demote, ofReplica } = await failOver(t, { reconnectOnError })
    const before = (await ofReplica.keys('*tag:*')).length
    await demote()
    await app.outputCache.invalidate('books')
    t.equal(app.outputCache.stats().storeErrors, 1)
    await until(async () => (await ofReplica.keys('*tag:*')).length < before)
    t.equal(await bodyOf(app), 'run 2')
  })

  await t.test('a client that stays with it serves nothing that it has purged', async (t) => {
    const { app, demote } = await failOver(t)
    await demote()
    await app.outputCache.invalidate('books')
    t.same([await bodyOf(app), await bodyOf(app)], ['run 2', 'run 3'])
  })
})
