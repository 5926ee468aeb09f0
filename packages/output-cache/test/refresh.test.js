import rateLimit from '@fastify/rate-limit'
import t from 'tap'
import { publicCache } from '#cache-control'
import { connect, TRANSPORTS } from '../../../test/support/transports.js'
import { appWith, clock, counted, until } from './support.js'

const REVALIDATING = publicCache(1, { staleWhileRevalidate: 60, sameForEveryone: true })

for (const transport of TRANSPORTS) {
  t.test(`a refresh has the headers as they were sent on ${transport}`, async (t) => {
    const pass = clock(t)
    const app = await appWith(t, {}, { http2: transport === 'HTTP/2' })
    const seen = []
    app.addHook('onRequest', async ({ headers, raw, host, isCacheRefresh }) => {
      const { authorization, cookie, 'x-list': list, 'x-added': added } = headers
      const isInRaw = raw.rawHeaders.includes('Bearer a')
      seen.push([isCacheRefresh, { authorization, cookie, list, added, host, isInRaw }])
      delete headers.authorization
      Object.assign(headers, { 'x-list': 'changed', 'x-added': '1' })
    })
    counted(app, '/', REVALIDATING)
    const send = await connect(t, app, transport)
    const headers = { authorization: 'Bearer a', cookie: ['a=1', 'b=2'], 'x-list': ['1', '2'] }
    await send('GET', '/', { headers })
    pass(2)
    await send('GET', '/', { headers })
    await until(() => app.outputCache.stats().stored === 2)
    const [[, sent]] = seen
    t.has(sent, { authorization: 'Bearer a', cookie: 'a=1; b=2', list: '1, 2', isInRaw: true })
    t.strictSame(seen, [
      [false, sent],
      [false, sent],
      [true, sent],
    ])
  })
}

async function limitedApp(t, limits) {
  const warnings = []
  const stream = { write: (line) => warnings.push(JSON.parse(line)) }
  const app = await appWith(t, {}, { logger: { level: 'warn', stream } })
  await app.register(rateLimit, { timeWindow: '1 hour', ...limits })
  counted(app, '/', REVALIDATING)
  const pass = clock(t)
  await app.inject('/')
  pass(2)
  await app.inject('/')
  return { app, warnings }
}

t.test('@fastify/rate-limit can exempt a refresh, and still limits clients', async (t) => {
  const allowList = (request) => request.isCacheRefresh
  const { app, warnings } = await limitedApp(t, { max: 3, allowList })
  await until(() => app.outputCache.stats().stored === 2)
  t.equal((await app.inject('/')).body, 'run 2')
  t.equal((await app.inject('/')).statusCode, 429)
  t.same(warnings, [])
})

t.test('a refresh that a hook rejects is logged as a warning', async (t) => {
  const { warnings } = await limitedApp(t, { max: 2 })
  await until(() => warnings.length > 0)
  t.match(warnings, [{ statusCode: 429, url: '/', msg: /background refresh/ }])
})
