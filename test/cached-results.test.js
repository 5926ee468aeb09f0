import Fastify from 'fastify'
import okapi, { file, fromHeaders, ok, problem, publicCache } from 'fastify-okapi'
import t from 'tap'

const HIT = 'okapi; hit'

async function route(t, cache, handler, options) {
  const app = await Fastify().register(okapi, options)
  t.teardown(() => app.close())
  app.get('/', { config: { cache } }, handler)
  return (headers) => app.inject({ url: '/', headers })
}

t.test('each negotiated form is stored apart', async (t) => {
  const produces = ['application/json', 'application/xml']
  const get = await route(t, publicCache(60), () => ok({ id: 1 }), { result: { produces } })
  for (const status of ['okapi; fwd=miss; stored', HIT]) {
    for (const [accept, body] of [
      ['application/json', '{"id":1}'],
      ['application/xml', '>1</'],
    ]) {
      const headers = { 'content-type': accept, 'cache-status': status }
      t.match(await get({ accept }), { body, headers })
    }
  }
})

t.test('a file is stored whole, and its ranges are not', async (t) => {
  const root = t.testdir({ 'digits.txt': '0123456789' })
  const get = await route(t, publicCache(60), () => file('digits.txt', { root }))
  const first = await get()
  const { 'content-type': type } = first.headers
  t.match(await get(), {
    body: '0123456789',
    headers: { 'cache-status': HIT, 'content-type': type },
  })
  t.equal((await get({ 'if-none-match': first.headers.etag })).statusCode, 304)
  t.match(await get({ range: 'bytes=0-1' }), { statusCode: 206, body: /^01$/ })
})

t.test('a thrown problem is stored only under a policy that names it', async (t) => {
  function missing() {
    throw problem(404, { headers: { 'cache-control': 'max-age=60' } })
  }
  const named = await route(t, { ok: publicCache(60), 404: publicCache(5) }, missing)
  const { body } = await named()
  const headers = { 'cache-status': HIT, 'content-type': 'application/problem+json' }
  t.match(await named(), { statusCode: 404, body, headers })
  for (const cache of [publicCache(60), fromHeaders()]) {
    const get = await route(t, cache, missing)
    t.equal((await get()).headers['cache-control'], 'no-store, no-cache')
  }
})
