import { redisStore } from '@fastify-okapi/output-cache'
import { Redis } from 'ioredis'
import { createSentinel } from 'redis'
import t from 'tap'
import { publicCache } from '#cache-control'
import { eventually } from '../../../test/support/waiting.js'
import { connect, NEEDS_REDIS, startSentinel } from './store-support.js'
import { appWith, counted, statusOf, until } from './support.js'

t.test('both clients follow a Sentinel failover, and deliver purges', NEEDS_REDIS, async (t) => {
  const { master, replica, sentinel } = await startSentinel(t)
  const sentinels = [{ host: '127.0.0.1', port: sentinel.port }]
  const ioredis = new Redis({ name: 'main', sentinels }).on('error', () => {})
  t.teardown(() => ioredis.disconnect())
  // With a pool of replicas, a script that was sent to one would fail.
  const nodeRedis = createSentinel({
    name: 'main',
    sentinelRootNodes: sentinels,
    replicaPoolSize: 1,
  })
  await nodeRedis.on('error', () => {}).connect()
  t.teardown(() => nodeRedis.destroy())

  const names = ['ioredis', 'node-redis']
  const apps = []
  for (const client of [ioredis, nodeRedis]) {
    const app = await appWith(t, { store: redisStore(client) })
    counted(app, '/:name', publicCache(60, { tags: ({ params }) => [params.name] }))
    apps.push(app)
  }
  const isHit = async (app, name) => statusOf(await app.inject(`/${name}`)) === 'okapi; hit'
  for (const [index, name] of names.entries()) await until(() => isHit(apps[index], name))
  await until(() => isHit(apps[0], 'kept'))
  const ofReplica = await connect(t, replica)
  await until(async () => (await ofReplica.keys('*entry:*')).length === 3)
  await until(async () => (await ofReplica.keys('*lock:*')).length === 0)
  const tagCount = async () => (await ofReplica.keys('*tag:*')).length
  const tagsBefore = await tagCount()

  await master.kill()
  await Promise.all(apps.map((app, index) => app.outputCache.invalidate(names[index])))
  for (const app of apps) {
    const response = await app.inject('/during')
    t.same([response.statusCode, statusOf(response)], [200, 'okapi; fwd=miss; detail=store-error'])
  }

  t.ok(await eventually(async () => (await tagCount()) === tagsBefore - 2, 20_000), 'both purged')
  t.equal((await ofReplica.role())[0], 'master')
  for (const app of apps) await until(() => isHit(app, 'kept'))
  for (const [index, name] of names.entries()) {
    const other = apps[1 - index]
    t.notOk(await isHit(other, name), `the purge through ${name} reached the other instance`)
    await t.resolves(until(() => isHit(apps[index], name)))
  }
})
