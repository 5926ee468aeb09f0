import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import outputCache from '@fastify-okapi/output-cache'
import t from 'tap'
import { z } from 'zod'
import { fromHeaders, publicCache } from '#cache-control'
import { appWith, clock, counted, statusOf, until } from './support.js'

const OPTIONS = { ignoreQuery: ['utm_*', 'fbclid'] }
const POLICY = publicCache(10)

async function runsOf(app, queries, path = '/') {
  const runs = []
  for (const query of queries) {
    const response = await app.inject(query ? `${path}?${query}` : path)
    runs.push(Number(response.body.slice('run '.length)))
  }
  return runs
}

t.test('ignored query keys do not count in the key, and all others do', async (t) => {
  for (const [options, queries, runs] of [
    [{}, ['', 'utm_source=a', 'fbclid=1'], [1, 2, 3]],
    [OPTIONS, ['utm_source=a', '', 'fbclid=1&utm_x', 'fbclid2=1', 'xutm_a=1'], [1, 1, 1, 2, 3]],
    [OPTIONS, ['a=1&b=2', 'b=2&utm_x=1&a=1', 'a=1&fbclid=1', 'a=1', 'a=fbclid'], [1, 1, 2, 2, 3]],
    [OPTIONS, ['', 'utm_x=1;page=2', 'utm_%3Cb%3E=1', 'FBCLID=1'], [1, 2, 3, 4]],
  ]) {
    const app = await appWith(t, options)
    counted(app, '/', POLICY)
    t.same(await runsOf(app, queries), runs, queries.join(' '))
  }
})

t.test('ignoreQuery holds under a policy function and rewriteUrl, and per scope', async (t) => {
  const app = await appWith(t, OPTIONS, { rewriteUrl: ({ url }) => url.replace('/alias', '/real') })
  counted(app, '/real', () => POLICY)
  app.register(async (scope) => {
    await scope.register(outputCache, { ignoreQuery: [] })
    counted(scope, '/child', POLICY)
  })
  t.same(await runsOf(app, ['fbclid=1', 'fbclid=2', ''], '/alias'), [1, 1, 1])
  t.same(await runsOf(app, ['fbclid=1', 'fbclid=2'], '/child'), [1, 2])
})

t.test('a key that the query schema or varyByQuery names always counts', async (t) => {
  const app = await appWith(t, OPTIONS)
  const validatorCompiler = () => (value) => ({ value })
  const withSchema = (url, querystring) =>
    counted(app, url, POLICY, undefined, { schema: { querystring }, validatorCompiler })
  withSchema('/zod', z.object({ utm_source: z.string().optional() }))
  withSchema('/reference', { $ref: 'late#' })
  withSchema('/opaque', { '~standard': { version: 1, validate: (value) => ({ value }) } })
  counted(app, '/listed', publicCache(10, { varyByQuery: ['utm_source'] }))
  app.addSchema({ $id: 'late', type: 'object', properties: { utm_source: { type: 'string' } } })
  const queries = ['utm_source=a', 'utm_source=b', 'utm_source=a&utm_medium=c', 'utm_SOURCE=c', '']
  for (const path of ['/zod', '/reference', '/listed']) {
    t.same(await runsOf(app, queries, path), [1, 2, 1, 3, 4], path)
  }
  t.same(await runsOf(app, queries, '/opaque'), [1, 2, 3, 4, 5])
})

t.test("a key counts if the app's parser turns it into one that the schema names", async (t) => {
  const camelCase = (text) => text.replace(/_(\w)/g, (_match, letter) => letter.toUpperCase())
  const querystringParser = (text) => Object.fromEntries(new URLSearchParams(camelCase(text)))
  const app = await appWith(t, OPTIONS, { routerOptions: { querystringParser } })
  const querystring = { type: 'object', properties: { utmSource: { type: 'string' } } }
  counted(app, '/', POLICY, undefined, { schema: { querystring } })
  counted(app, '/echo', POLICY, ({ query }) => query)
  t.same(await runsOf(app, ['utm_source=a', 'utm_source=b', 'utm_term=c', '']), [1, 2, 3, 3])
  t.match(statusOf(await app.inject('/echo?utm_term=c')), /ignored-query/)
})

t.test('a response that may repeat an ignored key that was sent is not stored', async (t) => {
  const handlers = {
    body: ({ url }) => ({ next: `/login?back=${encodeURIComponent(url)}` }),
    bytes: ({ url }) => Buffer.from(url),
    stream: ({ url }) => Readable.from([...url]),
    header: ({ url }, reply) => void reply.header('link', `<${url}>; rel=next`),
    redirect: ({ url }, reply) => void reply.code(301).header('location', `/new${url}`),
    'redirect-without-it': ({ query }, reply) => {
      if (query.utm_source) reply.code(301).header('location', '/redirect-without-it')
    },
    encoded: ({ url }, reply) => {
      reply.header('content-encoding', 'gzip')
      return gzipSync(url.repeat(20))
    },
  }
  const app = await appWith(t, OPTIONS)
  for (const [name, handler] of Object.entries(handlers)) {
    counted(app, `/${name}`, fromHeaders(), (request, reply) =>
      handler(request, reply.header('cache-control', 'max-age=10')),
    )
  }
  for (const name of Object.keys(handlers)) {
    const first = await app.inject(`/${name}?utm_source=a`)
    // A stream's headers are sent before its body is known.
    if (name !== 'stream') t.equal(statusOf(first), 'okapi; fwd=miss; detail=ignored-query', name)
    t.equal(statusOf(await app.inject(`/${name}`)), 'okapi; fwd=miss; stored', name)
    t.equal(statusOf(await app.inject(`/${name}?utm_source=b`)), 'okapi; hit', name)
  }
})

t.test('a response may name an ignored key that was not sent', async (t) => {
  const app = await appWith(t, OPTIONS)
  counted(app, '/', POLICY, () => '<a href="/?utm_source=footer">')
  t.equal(statusOf(await app.inject('/?fbclid=1')), 'okapi; fwd=miss; stored')
})

t.test('a refresh that repeats an ignored key leaves the stale entry', async (t) => {
  const pass = clock(t)
  const app = await appWith(t, OPTIONS)
  const route = counted(app, '/', publicCache(10, { staleWhileRevalidate: 60 }), ({ url }) => url)
  await app.inject('/')
  pass(11)
  await app.inject('/?fbclid=1')
  await until(() => route.runs === 2)
  const response = await app.inject('/')
  t.same([response.body, statusOf(response)], ['/', 'okapi; hit; detail=stale'])
})

t.test('a wrong ignoreQuery fails at start-up', async (t) => {
  for (const ignoreQuery of ['utm_*', ['*'], ['a*b'], ['a=1'], [''], [/utm/]]) {
    await t.rejects(appWith(t, { ignoreQuery }), { code: /^OKAPI_/, message: /ignoreQuery/ })
  }
})
