import { fork } from 'node:child_process'
import { once } from 'node:events'
import { get as httpGet } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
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
    write: () => fetch(`${origin}/write`, { method: 'POST' }).then((r) => r.text()),
  }
}

for (const [name, start] of Object.entries({ Redis: startRedis, Cluster: startRedisCluster })) {
  t.test(`two processes on one ${name}`, NEEDS_REDIS, async (t) => {
    const server = await start(t)
    const runs = []
    const [a, b, doomed] = await Promise.all(
      [{}, {}, { hangs: true, waitTimeout: '500ms' }].map((options) =>
        startInstance(t, { server, ...options }, runs),
      ),
    )
    const runsOf = (path) => runs.filter((ran) => ran === path).length
    const burst = async (path) => [
      ...new Set(await Promise.all(times(50, (n) => (n % 2 ? a : b).get(path)))),
    ]

    await t.test('fifty cold requests run the handler once', async (t) => {
      for (const path of ['/plain', '/varied']) {
        t.equal((await burst(path)).length, 1)
        t.equal(runsOf(path), 1)
      }
    })

    await t.test('a purge on one is seen by the other', async (t) => {
      const before = await b.get('/plain')
      await a.write()
      const after = await b.get('/plain')
      t.not(after, before)
      t.equal(await a.get('/plain'), after)
    })

    await t.test('a stale entry is refreshed once', async (t) => {
      const old = await a.get('/stale')
      await setTimeout(1050)
      t.ok((await burst('/stale')).includes(old))
      await until(async () => (await b.get('/stale')) !== old)
      t.equal(runsOf('/stale'), 2)
    })

    await t.test('the lock of a killed process expires', async (t) => {
      const lost = t.rejects(doomed.get('/orphan'))
      await until(() => runsOf('/orphan') === 1)
      doomed.child.kill('SIGKILL')
      await lost
      // Had they given up waiting instead, each would have run the handler.
      t.equal((await burst('/orphan')).length, 1)
      t.equal(runsOf('/orphan'), 2)
    })
  })
}
