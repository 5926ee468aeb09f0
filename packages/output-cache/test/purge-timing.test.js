import { request as httpRequest } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { memoryStore } from '@fastify-okapi/output-cache'
import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, counted, gate, until } from './support.js'

const fail = async () => {
  throw new Error('broken')
}

/** Makes an app that has cached a row at `/`, in a store that takes a while to purge. */
async function cachedRow(t, addWrite) {
  const store = memoryStore()
  const purge = store.purge.bind(store)
  const row = { value: 'old', purged: [] }
  store.purge = async (tags) => {
    await sleep(5)
    purge(tags)
    row.purged.push(row.value)
  }
  const app = await appWith(t, { store, storeTimeout: '10s' })
  counted(app, '/', publicCache(60), () => row.value)
  const commit = async () => {
    row.value = 'new'
  }
  await app.register(async (scope) => void addWrite(scope, commit))
  const read = async () => (await app.inject('/')).body
  await read()
  return { app, row, read, write: () => app.inject({ method: 'PUT', url: '/' }) }
}

t.test('the purge follows a commit in a hook that a later plugin adds', async (t) => {
  const { row, write } = await cachedRow(t, (scope, commit) => {
    scope.addHook('onRoute', (route) => {
      route.onSend = [route.onSend ?? [], () => sleep(20).then(commit)].flat()
    })
    scope.put('/', async () => 'done')
  })
  await write()
  t.same(row.purged, ['new'], 'the store confirmed one purge before the answer')
})

const LATE_FAILURES = {
  "a scope's onSend hook": (scope) => void scope.addHook('onSend', fail),
  "a scope's preSerialization hook": (scope) => void scope.addHook('preSerialization', fail),
  "a route's onSend hook": () => ({ onSend: fail }),
  'the serializer': () => ({ schema: { response: { 200: { type: 'object', required: ['id'] } } } }),
}

for (const [name, setUp] of Object.entries(LATE_FAILURES)) {
  t.test(`a write purges before its 500 when ${name} fails`, async (t) => {
    const { row, read, write } = await cachedRow(t, (scope, commit) => {
      scope.put('/', { ...setUp(scope) }, () => commit().then(() => ({})))
    })
    t.equal((await write()).statusCode, 500)
    t.equal(row.purged[0], 'new')
    t.equal(await read(), 'new')
  })
}

t.test('a write purges although both its onSend and its onError hook fail', async (t) => {
  const { read, write } = await cachedRow(t, (scope, commit) => {
    scope.put('/', { onSend: fail, onError: fail }, () => commit().then(() => 'done'))
  })
  t.equal((await write()).statusCode, 500)
  t.equal(await read(), 'new')
})

const FAILED_WRITES = {
  rejects: fail,
  'rejects with a plain object': () => Promise.reject({ statusCode: 404 }),
  throws: () => {
    throw new Error('broken')
  },
  'returns an error': async () => new Error('broken'),
  'sends an error': (_request, reply) => void reply.send(new Error('broken')),
  'hijacks its reply for an error': (_request, reply) =>
    void reply.hijack().raw.writeHead(409).end(),
}

for (const [name, handler] of Object.entries(FAILED_WRITES)) {
  t.test(`a handler that ${name} purges nothing`, async (t) => {
    const { app, write } = await cachedRow(t, (scope) => {
      scope.setErrorHandler((_error, _request, reply) => void reply.code(500).send('failed'))
      scope.put('/', handler)
    })
    t.ok((await write()).statusCode >= 400)
    t.equal(app.outputCache.stats().purges, 0)
  })
}

t.test('a hijacked reply purges when it ends, long after its handler has returned', async (t) => {
  const [started, proceed] = [gate(), gate()]
  const { row, read, write } = await cachedRow(t, (scope, commit) => {
    scope.put('/', (_request, reply) => {
      reply.hijack()
      started.open()
      proceed.opened.then(commit).then(() => reply.raw.end())
    })
  })
  const writing = write().then(() => {})
  await started.opened
  await until(() => row.purged.length > 0)
  t.equal(await read(), 'old')
  proceed.open()
  await writing
  t.equal(await read(), 'new')
})

t.test('a handler that answers from a callback purges after its client has left', async (t) => {
  const started = gate()
  const { app, read } = await cachedRow(t, (scope, commit) => {
    scope.put('/', (_request, reply) => {
      reply.raw.on('close', () => commit().then(() => void reply.send('done')))
      started.open()
    })
  })
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  const client = httpRequest(url, { method: 'PUT' }).on('error', () => {})
  client.end()
  await started.opened
  client.destroy()
  await t.resolves(until(async () => (await read()) === 'new'))
})

const SLOW_HANDLERS = {
  'an async handler': (work) => () => work().then(() => 'done'),
  'a callback': (work) => (_request, reply) => void work().then(() => void reply.send('done')),
}

for (const [name, handlerFor] of Object.entries(SLOW_HANDLERS)) {
  t.test(`${name} that outlives handlerTimeout purges when it is done`, async (t) => {
    const proceed = gate()
    const { app, read } = await cachedRow(t, (scope, commit) => {
      const handler = handlerFor(() => proceed.opened.then(commit))
      scope.put('/', { handlerTimeout: 10 }, handler)
    })
    const url = await app.listen({ host: '127.0.0.1', port: 0 })
    t.equal((await fetch(url, { method: 'PUT' })).status, 503)
    t.equal(await read(), 'old')
    proceed.open()
    await t.resolves(until(async () => (await read()) === 'new'))
  })
}

t.test('a route for GET and POST may have invalidates, and only its POST purges', async (t) => {
  const app = await appWith(t)
  const config = { cache: publicCache(60), invalidates: ['books'] }
  app.route({ method: ['GET', 'POST'], url: '/', config, handler: () => 'done' })
  for (const method of ['GET', 'HEAD', 'POST']) {
    t.equal((await app.inject({ method, url: '/' })).statusCode, 200)
    t.equal(app.outputCache.stats().purges, method === 'POST' ? 1 : 0)
  }
  for (const method of ['GET', 'HEAD']) {
    const other = await appWith(t)
    t.throws(() => other.route({ method, url: '/', config, handler() {} }), /needs a route that/)
  }
})
