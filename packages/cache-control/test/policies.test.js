import cacheControl, * as api from '@fastify-okapi/cache-control'
import Fastify from 'fastify'
import t from 'tap'
import { build, route, summary } from './support/app.js'

const { fromHeaders, noCache, noStore, privateCache, publicCache } = api

t.test('exports only the policies and the plugin', async (t) => {
  const names = [
    'default',
    'fromHeaders',
    'noCache',
    'noStore',
    'privateCache',
    'publicCache',
    'serverCache',
  ]
  t.strictSame(Object.keys(api), names)
  t.ok((await build(t)).hasPlugin('@fastify-okapi/cache-control'))
})

t.test('each policy sets its Cache-Control header', async (t) => {
  const all = {
    sMaxAge: '1h',
    staleWhileRevalidate: 0,
    staleIfError: '1d',
    immutable: true,
    mustRevalidate: true,
    noTransform: true,
  }
  for (const [cache, expected] of [
    [publicCache('5m'), 'public, max-age=300'],
    [publicCache('1900ms', { immutable: false }), 'public, max-age=1'],
    [publicCache(1e30), 'public, max-age=2147483648'],
    [privateCache(0), 'private, max-age=0'],
    [noCache, 'no-cache'],
    [fromHeaders(), undefined],
    [
      publicCache(1, all),
      'public, max-age=1, s-maxage=3600, stale-while-revalidate=0, stale-if-error=86400, ' +
        'immutable, must-revalidate, no-transform',
    ],
  ]) {
    const get = await route(t, { cache })
    t.strictSame(summary(await get()), [200, expected])
  }
  const { headers } = await (await route(t, { cache: noStore }))()
  t.hasStrict(headers, { 'cache-control': 'no-store, no-cache', pragma: 'no-cache', expires: '-1' })
})

t.test('vary is merged into an existing Vary header', async (t) => {
  const cache = publicCache(10, { staleWhileRevalidate: 2, vary: ['Origin'] })
  t.hasStrict((await (await route(t, { cache }))()).headers, {
    'cache-control': 'public, max-age=10, stale-while-revalidate=2',
    vary: 'Origin',
  })
  for (const [own, expected] of [
    ['Accept', 'Accept, Origin'],
    ['origin', 'origin'],
    ['*', '*'],
  ]) {
    const onSend = async (_request, reply) => void reply.header('vary', own)
    const get = await route(t, { cache }, undefined, { onSend })
    t.equal((await get()).headers.vary, expected)
  }
  const any = await route(t, { cache: publicCache(1, { vary: ['Accept', '*'] }) })
  t.equal((await any()).headers.vary, '*')
})

t.test('a wrong policy option throws when the policy is created', async (t) => {
  for (const [make, message] of [
    [() => publicCache('soon'), /publicCache\(\): maxAge must be seconds/],
    [() => publicCache(-1), /maxAge/],
    [() => publicCache(), /maxAge/],
    [() => publicCache(1, { smaxage: 1 }), /options\.smaxage is not an option/],
    [() => publicCache(1, { vary: 'Origin' }), /options\.vary must be an array/],
    [() => publicCache(1, { vary: ['A\r\nB'] }), /vary\[0\] must be a header name/],
    [() => publicCache(1, { tags: [''] }), /tags\[0\]/],
    [() => privateCache(1, { sMaxAge: 1 }), /privateCache\(\): options\.sMaxAge/],
    [() => fromHeaders({ immutable: true }), /fromHeaders\(\): options\.immutable/],
  ]) {
    t.throws(make, { code: 'OKAPI_INVALID_OPTION', message })
  }
})

t.test('a wrong route or plugin option fails at start-up', async (t) => {
  for (const [config, message] of [
    [{ cache: true }, /GET \/: config\.cache must be a policy/],
    [{ cache: null }, /config\.cache must be a policy/],
    [{ cache: [noStore] }, /config\.cache must be an object/],
    [{ cache: { error: noStore } }, /config\.cache\.ok must be a policy/],
    [{ cache: { ok: noStore, eror: noStore } }, /config\.cache\.eror is not an outcome/],
    [{ cache: { ok: noStore, 404: 'no-store' } }, /config\.cache\.404 must be a policy/],
    [{ cache: { ok: noStore, 304: noStore } }, /config\.cache\.304 cannot be set/],
    [{ conditional: {} }, /config\.conditional must be a function/],
    [{ Cache: noStore }, /Did you mean cache/],
  ]) {
    await t.rejects(route(t, config), { code: 'OKAPI_INVALID_OPTION', message })
  }
  await t.rejects(build(t, { defaults: noStore }), { message: /options\.defaults is not/ })
  await t.rejects(build(t, { ignoreCookies: ['*'] }), { message: /ignoreCookies\[0\]/ })
})

t.test('the default option covers routes without a policy, scope by scope', async (t) => {
  const app = await build(t, { default: publicCache(1), ignoreCookies: ['theme'] })
  const handler = () => 'body'
  app.get('/default', handler)
  app.get('/own', { config: { cache: noCache } }, handler)
  app.get('/off', { config: { cache: false, conditional: false } }, handler)
  for (const [name, options] of [
    ['longer', { default: publicCache(2) }],
    ['strict', { ignoreCookies: [] }],
    ['none', { default: false }],
  ]) {
    app.register(async (child) => {
      await child.register(cacheControl, options)
      child.get(`/${name}`, handler)
    })
  }
  for (const [url, expected] of Object.entries({
    '/default': 'public, max-age=1',
    '/own': 'private, no-cache',
    '/off': undefined,
    '/longer': 'public, max-age=2',
    '/strict': 'private, max-age=1',
    '/none': undefined,
  })) {
    const cookie = url === '/own' ? 'id=1' : 'theme=dark'
    t.strictSame(summary(await app.inject({ url, headers: { cookie } })), [200, expected], url)
  }
})

t.test('a route without a policy is left as it was', async (t) => {
  const app = await build(t)
  const seen = []
  const handler = () => 'body'
  app.addHook('onRoute', (options) => void seen.push(options))
  app.post('/', handler)
  await app.ready()
  const [{ onRequest, onSend, onError, handler: final }] = seen
  t.strictSame([onRequest, onSend, onError, final], [undefined, undefined, undefined, handler])
})

t.test('a route declared before the plugin loaded fails loudly', async (t) => {
  const app = Fastify()
  app.register(cacheControl)
  app.get('/cached', { config: { cache: noStore } }, () => 'body')
  app.get('/plain', () => 'body')
  t.equal((await app.inject('/cached')).json().code, 'OKAPI_ROUTE_MISSED')
  t.equal((await app.inject('/plain')).statusCode, 200)
})
