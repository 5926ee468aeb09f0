import { PassThrough, Readable } from 'node:stream'
import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, clock, counted, getter, statusOf, until } from './support.js'

const policy = publicCache(10, { staleWhileRevalidate: 60 })

t.test('a stream that is broken, short or too large is not stored', async (t) => {
  const app = await appWith(t, { maxEntryBytes: 10 })
  const streams = {
    objects: () => Readable.from([{}]),
    large: () => Readable.from(['123456', '789012', Buffer.from('345')]),
    announced: (reply) => reply.header('content-length', 11) && Readable.from(['12345678901']),
    short: (reply) => reply.header('content-length', 9) && Readable.from(['123']),
  }
  for (const [name, make] of Object.entries(streams))
    counted(app, `/${name}`, policy, (_request, reply, run) =>
      run === 1 ? make(reply) : undefined,
    )
  const get = getter(app)
  t.equal((await get('/objects')).statusCode, 500)
  t.equal((await get('/large')).body, '123456789012345')
  t.match(statusOf(await get('/announced')), 'detail=too-large')
  await get('/short')
  for (const name of Object.keys(streams)) t.equal((await get(`/${name}`)).body, 'run 2', name)
})

t.test(
  'a refresh whose stream fails leaves the entry, and one that stalls is closed',
  async (t) => {
    const pass = clock(t)
    const app = await appWith(t, { waitTimeout: '300ms' })
    const sources = []
    counted(app, '/', policy, (_request, _reply, run) => {
      if (run === 1) return 'whole'
      const source = new PassThrough()
      source.write('part')
      sources.push(source)
      return source
    })
    const get = getter(app)
    await get('/')
    pass(20)
    await get('/')
    await until(() => sources.length === 1)
    sources[0].destroy(new Error('cut off'))
    await until(async () => (await get('/')).body === 'whole' && sources.length === 2)
    await t.resolves(until(() => sources[1].destroyed))
  },
)

t.test('a refresh sees the scheme, host and address of its request', async (t) => {
  const pass = clock(t)
  const app = await appWith(t, {}, { trustProxy: true })
  counted(
    app,
    '/',
    policy,
    ({ protocol, host, ip }, _reply, run) => `${run} ${protocol} ${host} ${ip}`,
  )
  const headers = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'shop.test' }
  const read = async () => (await app.inject({ url: '/', headers })).body
  await read()
  pass(20)
  await until(async () => (await read()).startsWith('2'))
  t.equal(await read(), '2 https shop.test 127.0.0.1')
})
