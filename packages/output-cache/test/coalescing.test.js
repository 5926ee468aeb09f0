import { request as httpRequest } from 'node:http'
import { PassThrough } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, counted, gate, until } from './support.js'

const many = (count, send) => Promise.all(Array.from({ length: count }, (_, index) => send(index)))
const bodies = (responses) => [...new Set(responses.map((response) => response.body))]

/** Counts the requests that have got as far as the cache. */
function arrivals(app) {
  const seen = { count: 0 }
  app.addHook('preHandler', async () => void seen.count++)
  return (count) => until(() => seen.count >= count)
}

t.test('fifty cold requests run the handler once for each variant', async (t) => {
  const app = await appWith(t)
  const route = counted(app, '/', publicCache(10), async ({ headers }, reply) => {
    await setTimeout(20)
    reply.header('vary', 'x-language')
    return headers['x-language']
  })
  const languages = ['de', 'en']
  const responses = await many(50, (index) =>
    app.inject({ url: '/', headers: { 'x-language': languages[index % 2] } }),
  )
  t.same(
    responses.map((response) => response.body),
    responses.map((_, index) => languages[index % 2]),
  )
  t.equal(route.runs, 2)
})

t.test(
  'an unshareable answer is given to nobody else, and later requests do not queue',
  async (t) => {
    const app = await appWith(t, { waitTimeout: '1h' })
    const all = gate()
    const route = counted(app, '/', publicCache(10), async (_request, reply, run) => {
      reply.header('set-cookie', `id=${run}`)
      // These can finish only if they run side by side.
      if (run === 20) all.open()
      await (run > 10 ? all.opened : setTimeout(10))
    })
    for (const total of [10, 20]) {
      t.equal(bodies(await many(10, () => app.inject('/'))).length, 10)
      t.equal(route.runs, total)
    }
  },
)

t.test('waiters run the handler themselves after waitTimeout, a hijack or an error', async (t) => {
  const app = await appWith(t, { waitTimeout: '50ms' })
  const end = gate()
  counted(app, '/slow', publicCache(10), (_request, _reply, run) =>
    run === 1 ? end.opened : undefined,
  )
  const first = app.inject('/slow').then((response) => response.body)
  t.equal((await app.inject('/slow')).body, 'run 2')
  end.open()
  t.equal(await first, 'run 1')
  t.equal(
    (await app.inject('/slow')).body,
    'run 2',
    'and the older answer does not replace the newer',
  )

  const patient = await appWith(t, { waitTimeout: '1h' })
  counted(patient, '/hijack', publicCache(10), async (_request, reply, run) => {
    await setTimeout(10)
    reply.hijack().raw.end(`raw ${run}`)
  })
  counted(patient, '/raw', publicCache(10), async (_request, reply, run) => {
    await setTimeout(10)
    reply.raw.end(`raw ${run}`)
  })
  counted(patient, '/error', publicCache(10), (_request, _reply, run) =>
    setTimeout(10).then(() => (run === 1 && Promise.reject(new Error('down'))) || undefined),
  )
  for (const url of ['/hijack', '/raw'])
    t.equal(bodies(await many(3, () => patient.inject(url))).length, 3)
  t.same(
    (await many(3, () => patient.inject('/error'))).map((response) => response.statusCode),
    [500, 200, 200],
  )
})

for (const kind of [
  'leaves during the handler',
  'leaves during the stream',
  'stops reading',
  'leaves, and gets no answer',
]) {
  t.test(`waiters do not depend on a first client that ${kind}`, async (t) => {
    const app = await appWith(t, { waitTimeout: '1h' })
    const arrived = arrivals(app)
    const [started, go, left] = [gate(), gate(), gate()]
    const body = Buffer.alloc(6_000_000, 'x')
    let runs = 0
    app.get('/', { config: { cache: publicCache(10) } }, async (_request, reply) => {
      reply.raw.on('close', left.open)
      started.open()
      if (++runs === 1 && !/stream|reading/.test(kind)) await go.opened
      if (runs === 1 && /no answer/.test(kind)) return
      const stream = new PassThrough()
      stream.write(body.subarray(0, 10))
      go.opened.then(() => stream.end(body.subarray(10)))
      return stream
    })
    const url = await app.listen({ host: '127.0.0.1', port: 0 })
    const first = httpRequest(url, () => {})
      .on('error', () => {})
      .end()
    await started.opened
    const waiters = many(3, async () => (await (await fetch(url)).arrayBuffer()).byteLength)
    await arrived(4)
    if (kind !== 'stops reading') await (first.destroy() && left.opened)
    go.open()
    t.same(await waiters, Array(3).fill(body.length))
    t.equal(runs, /no answer/.test(kind) ? 2 : 1)
    first.destroy()
  })
}

t.test(
  'a stream that is too large passes through whole, and one that fails is not stored',
  async (t) => {
    const app = await appWith(t, { maxEntryBytes: 1000 })
    const streaming = (write) => () => {
      const stream = new PassThrough()
      setImmediate(write, stream)
      return stream
    }
    const large = counted(
      app,
      '/large',
      publicCache(10),
      streaming((stream) => stream.end('x'.repeat(500_000))),
    )
    const broken = counted(
      app,
      '/broken',
      publicCache(10),
      streaming((stream) => stream.destroy(new Error('gone'))),
    )
    for (const runs of [1, 2]) {
      t.equal((await app.inject('/large')).body.length, 500_000)
      t.equal((await app.inject('/broken')).statusCode, 500)
      t.same([large.runs, broken.runs], [runs, runs])
    }
  },
)
