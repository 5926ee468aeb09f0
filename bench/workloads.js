// Each workload has one request and two ways to answer it. A plugin is imported by the side that
// uses it, so that no server carries the other's code.
import { createHmac, timingSafeEqual } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { BROWSER_HEADERS, Order, orderOf, Search, zodOrder } from './payloads.js'

const small = orderOf(1024)
const large = orderOf(10_240)
const largeBytes = Buffer.from(JSON.stringify(large))
const JSON_TYPE = 'application/json; charset=utf-8'
const response = { 200: Order }
const sign = (body) => `sha256=${createHmac('sha256', 'secret').update(body).digest('hex')}`

/** Registers all of Okapi's plugins, and gives its exports. */
async function withOkapi(app, options) {
  const okapi = await import('fastify-okapi')
  await app.register(okapi.default, options)
  return okapi
}

/** A workload whose route is the same with and without Okapi. */
const sameRoute = (declare) => ({
  baseline: declare,
  async okapi(app) {
    await withOkapi(app)
    await declare(app)
  },
})

const hello = (app) => void app.get('/', async () => ({ hello: 'world' }))

/** V8 reads properties more slowly in code that has seen more than four shapes, as in any real app. */
function manyShapes(app) {
  const values = Array.from({ length: 12 }, (_, index) => ({ [`field${index}`]: 'value' }))
  let turn = 0
  app.get('/', async () => values[turn++ % values.length])
}

async function cached(app, options) {
  const { ok, publicCache } = await withOkapi(app, options)
  app.get('/', { schema: { response }, config: { cache: publicCache('1h') } }, async () =>
    ok(large),
  )
}

/** A cached route behind a hook that finds the caller's tenant. `policyFrom` gets Okapi's exports. */
async function cachedForTenant(app, policyFrom, options) {
  const okapi = await withOkapi(app, options)
  app.decorateRequest('tenant', '')
  function onRequest(request, _reply, done) {
    request.tenant = request.headers.authorization.slice('Bearer '.length)
    done()
  }
  const config = { cache: policyFrom(okapi) }
  app.get('/', { onRequest, schema: { response }, config }, async () => okapi.ok(large))
}

const keyedPolicy = ({ serverCache }) => serverCache('1h', { key: (request) => request.tenant })
const sharedPolicy = ({ publicCache }) => publicCache('1h', { sameForEveryone: true })

const asTenant = {
  request: { headers: { authorization: 'Bearer 0b9c6f0e-5d0a-4a53-9d5e-7f3a1c2b4d6e' } },
  // One side is `public` and the other `private`.
  extraHeaders: ['cache-control'],
}

async function onRedis() {
  const [{ Redis }, { redisStore }] = await Promise.all([
    import('ioredis'),
    import('fastify-okapi'),
  ])
  return { outputCache: { store: redisStore(new Redis(process.env.REDIS_URL)) } }
}

function readyBytes(app, bytes = largeBytes, more = {}) {
  const headers = {
    'content-type': JSON_TYPE,
    'cache-control': 'public, max-age=3600',
    etag: `W/"${'x'.repeat(27)}"`,
    age: '0',
    'cache-status': 'okapi; hit',
    ...more,
  }
  app.get('/', (_request, reply) => void reply.headers(headers).send(bytes))
}

const postOrder = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(small),
}

async function echoWithZod(app) {
  const schema = zodOrder(await import('zod'))
  app.post('/', { schema: { body: schema, response: { 200: schema } } }, async ({ body }) => body)
}

export function workloadNamed(name) {
  if (Object.hasOwn(WORKLOADS, name)) return WORKLOADS[name]
  throw new Error(`No workload ${name}. There are: ${Object.keys(WORKLOADS).join(', ')}`)
}

export const WORKLOADS = {
  control: { title: 'Control: two identical servers', baseline: hello, okapi: hello },

  unused: {
    title: 'A route that uses nothing of Okapi',
    targets: { instructions: 0.97 },
    ...sameRoute(hello),
  },

  // Each plugin and each imported file is an EventEmitter. Once V8 has seen a few of them, it
  // optimizes the emitters of requests less well. In `unused`, only the side with Okapi pays for that.
  unusedInApp: {
    title: 'The same, if both apps have five empty plugins, each in a file',
    targets: { instructions: 0.97 },
    ...sameRoute(async (app) => {
      for (let copy = 0; copy < 5; copy++) await app.register(import(`./empty-plugin.js?${copy}`))
      hello(app)
    }),
  },

  shapes: {
    title: 'An unused route that returns objects of twelve shapes',
    isCounted: true,
    ...sameRoute(manyShapes),
  },

  header: {
    title: '`ok(value)` and a cache header',
    targets: { instructions: 0.91 },
    extraHeaders: ['cache-status'],
    baseline(app) {
      app.get('/', { schema: { response } }, async (_request, reply) => {
        reply.header('cache-control', 'private, max-age=10')
        return small
      })
    },
    async okapi(app) {
      const { ok, privateCache } = await withOkapi(app)
      app.get(
        '/',
        { schema: { response }, config: { cache: privateCache(10, { etag: false }) } },
        async () => ok(small),
      )
    },
  },

  etag: {
    title: 'The same with an ETag',
    targets: { clock: 1.05 },
    extraHeaders: ['cache-status'],
    async baseline(app) {
      await app.register(import('@fastify/caching'), { privacy: 'private', expiresIn: 10 })
      await app.register(import('@fastify/etag'), { weak: true })
      app.get('/', { schema: { response } }, async () => small)
    },
    async okapi(app) {
      const { ok, privateCache } = await withOkapi(app)
      app.get('/', { schema: { response }, config: { cache: privateCache(10) } }, async () =>
        ok(small),
      )
    },
  },

  hit: {
    title: 'A 10 KB cache hit',
    targets: { instructions: 0.93 },
    baseline: readyBytes,
    okapi: cached,
  },

  browserHit: {
    title: "A 10 KB cache hit, for a browser's headers and three analytics cookies",
    isCounted: true,
    request: { headers: BROWSER_HEADERS },
    baseline: readyBytes,
    okapi: cached,
  },

  keyed: {
    title: 'A keyed 10 KB hit, beside a public one',
    // That is at most 1.1 times the instructions.
    targets: { instructions: 0.91 },
    ...asTenant,
    baseline: (app) => cachedForTenant(app, sharedPolicy),
    okapi: (app) => cachedForTenant(app, keyedPolicy),
  },

  gzip: {
    title: 'A gzip cache hit',
    targets: { instructions: 0.9 },
    request: { headers: { 'accept-encoding': 'gzip' } },
    baseline: (app) =>
      readyBytes(app, gzipSync(largeBytes), {
        vary: 'accept-encoding',
        'content-encoding': 'gzip',
      }),
    async okapi(app) {
      await app.register(import('@fastify/compress'))
      await cached(app)
    },
  },

  json: {
    title: 'A 1 KB JSON body',
    targets: { instructions: 0.95 },
    request: postOrder,
    ...sameRoute(
      (app) =>
        void app.post('/', { schema: { body: Order } }, async ({ body }) => ({
          lines: body.lines.length,
        })),
    ),
  },

  query: {
    title: 'A query with a text, an integer, a decimal and a boolean',
    targets: { instructions: 0.96 },
    request: { path: '/?q=dune&page=2&max=19.5&inStock=true' },
    ...sameRoute(
      (app) =>
        void app.get('/', { schema: { querystring: Search } }, async ({ query }) => ({
          next: query.page + 1,
        })),
    ),
  },

  zod: {
    title: 'A Zod body and response',
    targets: { instructions: 1.15 },
    slice: 500,
    request: postOrder,
    async baseline(app) {
      const { serializerCompiler, validatorCompiler } = await import('fastify-type-provider-zod')
      app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
      await echoWithZod(app)
    },
    async okapi(app) {
      await withOkapi(app)
      await echoWithZod(app)
    },
  },

  webhook: {
    title: 'A signed 10 KB webhook',
    targets: { clock: 1.05 },
    slice: 300,
    request: {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'x-hub-signature-256': sign(largeBytes) },
      body: largeBytes.toString(),
    },
    async baseline(app) {
      await app.register(import('fastify-raw-body'), { encoding: false })
      function preHandler({ headers, rawBody }, reply, done) {
        const [given, expected] = [headers['x-hub-signature-256'] ?? '', sign(rawBody)].map(
          (text) => Buffer.from(text),
        )
        if (given.length === expected.length && timingSafeEqual(given, expected)) done()
        else reply.code(401).send()
      }
      app.post('/', { preHandler }, async ({ body }) => ({ id: body.id }))
    },
    async okapi(app) {
      const { verifyWebhook, webhooks } = await withOkapi(app)
      app.post(
        '/',
        { onRequest: verifyWebhook(webhooks.github({ secret: 'secret' })) },
        async ({ body }) => ({ id: body.id }),
      )
    },
  },

  failure: {
    title: 'An expected failure: `err` to a 404',
    targets: { clock: 1.3 },
    slice: 500,
    // One is a problem and the other Fastify's own format, so only the status can be compared.
    comparesStatusOnly: true,
    async baseline(app) {
      await app.register(import('@fastify/sensible'))
      app.get('/', async () => {
        throw app.httpErrors.notFound()
      })
    },
    async okapi(app) {
      const { err } = await withOkapi(app)
      app.get('/', { config: { errors: { NoSuchBook: 404 } } }, async () =>
        err({ type: 'NoSuchBook' }),
      )
    },
  },

  redis: {
    title: 'A 10 KB hit from Redis',
    needsRedis: true,
    slice: 400,
    baseline: readyBytes,
    okapi: async (app) => cached(app, await onRedis()),
  },

  keyedRedis: {
    title: 'A keyed 10 KB hit from Redis',
    needsRedis: true,
    slice: 400,
    ...asTenant,
    baseline: readyBytes,
    okapi: async (app) => cachedForTenant(app, keyedPolicy, await onRedis()),
  },
}
