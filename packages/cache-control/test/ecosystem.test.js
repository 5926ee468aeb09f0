import { gunzipSync } from 'node:zlib'
import caching from '@fastify/caching'
import compress from '@fastify/compress'
import cookie from '@fastify/cookie'
import cors from '@fastify/cors'
import cacheControl, { fromHeaders, publicCache } from '@fastify-okapi/cache-control'
import Fastify from 'fastify'
import t from 'tap'
import { build, summary } from './support/app.js'

const config = { cache: publicCache(10, { vary: ['Accept-Language'] }) }
const PUBLIC = 'public, max-age=10'
const FALLBACK = 'private, max-age=5'
const fallback = { privacy: 'private', expiresIn: 5 }

for (const order of ['before', 'after']) {
  async function beside(t, plugin, options, serverOptions) {
    const app = Fastify(serverOptions)
    t.teardown(() => app.close())
    if (order === 'before') await app.register(plugin, options)
    await app.register(cacheControl)
    if (order === 'after') await app.register(plugin, options)
    return app
  }

  t.test(
    `@fastify/caching, registered ${order}, sets Cache-Control only where no policy applies`,
    async (t) => {
      const app = await beside(t, caching, fallback)
      const conditional = () => ({ etag: 'v1' })
      const body = () => 'body'
      app.get('/plain', body)
      app.get('/policy', { config }, body)
      app.get('/json', { config }, async () => ({}))
      app.get('/web', { config }, () => new Response('body'))
      app.get('/own', { config }, (_, reply) =>
        reply.header('cache-control', FALLBACK).send('body'),
      )
      app.get('/error', { config }, () => new Error('failed'))
      app.get('/redirect', { config }, (_request, reply) => reply.redirect('/'))
      app.get('/upstream', { config: { cache: fromHeaders() } }, body)
      app.get('/early', { config, onRequest: (_request, reply) => void reply.send('early') }, body)
      app.get('/both', { config: { ...config, conditional } }, body)
      app.get('/conditional', { config: { conditional } }, body)
      for (const [url, status, expected, held = '"v1"'] of [
        ['/plain', 200, FALLBACK],
        ['/policy', 200, PUBLIC],
        ['/policy', 304, PUBLIC, '*'],
        ['/json', 200, PUBLIC],
        ['/web', 200, PUBLIC],
        ['/own', 200, FALLBACK],
        ['/error', 500, 'no-store, no-cache'],
        ['/redirect', 302, 'no-store'],
        ['/upstream', 200, undefined],
        ['/early', 200, PUBLIC],
        ['/both', 304, PUBLIC],
        ['/conditional', 304, FALLBACK],
      ]) {
        for (const method of ['GET', 'HEAD']) {
          const response = await app.inject({ method, url, headers: { 'if-none-match': held } })
          t.strictSame(summary(response), [status, expected], `${method} ${url}`)
        }
      }
    },
  )

  t.test(`@fastify/cors, registered ${order}, keeps its Vary on a 304`, async (t) => {
    const app = await beside(t, cors, { origin: true })
    app.get('/', { config }, () => 'body')
    const origin = 'https://example.com'
    const response = await app.inject({ url: '/', headers: { origin, 'if-none-match': '*' } })
    t.strictSame(summary(response), [304, PUBLIC])
    t.hasStrict(response.headers, {
      vary: 'Origin, Accept-Language',
      'access-control-allow-origin': origin,
    })
  })

  t.test(`@fastify/cookie, registered ${order}, makes the response private`, async (t) => {
    const app = await beside(t, cookie)
    const onSend = async (_request, reply) => void reply.setCookie('id', '1')
    app.get('/none', { config }, () => 'body')
    app.get('/handler', { config }, (_request, reply) => reply.setCookie('id', '1').send('body'))
    app.get('/late', { config, onSend }, () => 'body')
    t.strictSame(summary(await app.inject('/none')), [200, PUBLIC])
    for (const url of ['/handler', '/late']) {
      const response = await app.inject({ url, headers: { 'if-none-match': '*' } })
      t.strictSame([...summary(response), response.cookies.length], [304, 'private, max-age=10', 1])
    }
  })

  t.test(
    `@fastify/compress, registered ${order}, leaves one ETag for all content codings`,
    async (t) => {
      const logged = []
      const logger = { level: 'warn', stream: { write: (line) => logged.push(line) } }
      const app = await beside(t, compress, {}, { logger })
      app.get('/:size', { config }, (request) => 'x'.repeat(request.params.size))
      // The larger body is compressed as a stream.
      for (const size of [2000, 2_000_000]) {
        const url = `/${size}`
        const headers = { 'accept-encoding': 'gzip' }
        const { etag } = (await app.inject(url)).headers
        const zipped = await app.inject({ url, headers })
        t.match(etag, /^W\//)
        t.strictSame([zipped.headers.etag, gunzipSync(zipped.rawPayload).length], [etag, size])
        t.equal((await app.inject({ method: 'HEAD', url, headers })).headers.etag, etag)
        const again = await app.inject({ url, headers: { ...headers, 'if-none-match': etag } })
        t.strictSame([again.statusCode, again.body], [304, ''])
        t.equal(again.headers.vary, 'accept-encoding, Accept-Language')
        t.notMatch(Object.keys(again.headers).join(), /content-/)
      }
      await new Promise((resolve) => setTimeout(resolve, 20))
      t.strictSame(logged, [])
    },
  )

  t.test(`@fastify/compress, registered ${order}, keeps its Vary on an early 304`, async (t) => {
    const app = await beside(t, compress)
    const options = { config: { ...config, conditional: () => ({ etag: 'v1' }) } }
    app.get('/zipped', options, () => 'x'.repeat(2000))
    app.get('/plain', { ...options, compress: false }, () => 'x'.repeat(2000))
    const onRequest = async (_request, reply) => void reply.header('vary', 'Origin')
    app.get('/hooked', { config: { ...options.config, cache: publicCache(10) }, onRequest }, () =>
      'x'.repeat(2000),
    )
    const headers = { 'accept-encoding': 'gzip' }
    for (const url of ['/zipped', '/plain', '/hooked']) {
      const full = await app.inject({ url, headers })
      const again = await app.inject({ url, headers: { ...headers, 'if-none-match': '"v1"' } })
      t.strictSame([again.statusCode, again.headers.vary], [304, full.headers.vary], url)
    }
  })

  t.test(
    `@fastify/compress, registered ${order}, does not displace a handler's Vary`,
    async (t) => {
      const app = await beside(t, compress)
      const options = { config: { cache: publicCache(10), conditional: () => ({ etag: 'v1' }) } }
      app.get('/', options, (_request, reply) => reply.header('vary', 'X-Theme').send('body'))
      const { statusCode, headers } = await app.inject({
        url: '/',
        headers: { 'if-none-match': '"v1"' },
      })
      t.strictSame([statusCode, headers.vary], [304, undefined], 'the stored header stays')
    },
  )
}

t.test(
  '@fastify/caching does not override a policy when it is registered after the routes',
  async (t) => {
    const app = await build(t)
    await app.register(async (child) => void child.get('/', { config }, () => 'body'))
    await app.register(caching, fallback)
    t.strictSame(summary(await app.inject('/')), [200, PUBLIC])
  },
)
