import { fork } from 'node:child_process'
import { once } from 'node:events'
import { get as httpGet } from 'node:http'
import { text } from 'node:stream/consumers'
import t from 'tap'
import { NEEDS_REDIS, startRedis, startRedisCluster, times } from './store-support.js'
import { until } from './support.js'

async function startInstance(t, options, runs) {
  const script = new URL('fixtures/instance.js', import.meta.url)
  const child = fork(script, [JSON.stringify(options)], { execArgv: [], env: {} })
  t.teardown(() => child.kill('SIGKILL'))
  const [{ origin }] = await once(child, 'message')
  child.on('message', ({ ran }) => runs.push(ran))
  // The host is part of the key, and behind a load balancer it is the same for all.
  const headers = { host: 'shop.test', 'x-language': 'de' }
  const get = async (path) => text((await once(httpGet(origin + path, { headers }), 'response'))[0])
  return {
    child,
    get,
    pass: (seconds) => get(`/pass/${seconds}`),
    write: () => fetch(`${origin}/write`, { method: 'POST' }).then((r) => r.text()),
  }
}

// A Cluster takes seconds to form, which it does while the first test runs.
const cluster = NEEDS_REDIS.skip || startRedisCluster(t)

for (const [name, start] of Object.entries({ Redis: startRedis, Cluster: () => cluster })) {
  t.test(`two processes share a cache on one ${name}`, NEEDS_REDIS, async (t) => {
    const server = await start(t)
    const runs = []
    const [a, b] = await Promise.all([
      startInstance(t, { server, isDoomed: true }, runs),
      startInstance(t, { server }, runs),
    ])
    const runsOf = (path) => runs.filter((ran) => ran === path).length
    const burst = async (path, instances = [a, b]) => [
      ...new Set(await Promise.all(times(50, (n) => instances[n % instances.length].get(path)))),
    ]

    await t.test('fifty cold requests run the handler once', async (t) => {
      for (const path of ['/plain', '/varied']) {
        t.equal((await burst(path)).length, 1)
        t.equal(runsOf(path), 1)
      }
    })

    await t.test('a purge in one process is seen by the other', async (t) => {
      const before = await b.get('/plain')
      await a.write()
      const after = await b.get('/plain')
      t.not(after, before)
      t.equal(await a.get('/plain'), after)
    })

    await t.test('a stale entry is refreshed once', async (t) => {
      const old = await a.get('/stale')
      await Promise.all([a.pass(60), b.pass(60)])
      t.ok((await burst('/stale')).includes(old))
      await until(async () => (await b.get('/stale')) !== old)
      t.equal(runsOf('/stale'), 2)
    })

    await t.test('the lock of a killed process expires', async (t) => {
      const lost = t.rejects(a.get('/orphan'))
      await until(() => runsOf('/orphan') === 1)
      a.child.kill('SIGKILL')
      await lost
      // Had they given up waiting instead, each would have run the handler.
      t.equal((await burst('/orphan', [b])).length, 1)
      t.equal(runsOf('/orphan'), 2)
    })
  })
}
