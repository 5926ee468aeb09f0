import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:http2'
import { Readable } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import { inspect } from 'node:util'
import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import { verifyWebhook, webhooks } from '@fastify-okapi/webhook'
import Fastify from 'fastify'
import t from 'tap'
import { notFound } from '#core'
import { BODY, FORM, MISMATCH, now, PROVIDERS, receiver } from './support.js'

const signed = (body) => ({
  'x-hub-signature-256': `sha256=${createHmac('sha256', 's').update(body).digest('hex')}`,
})
const github = () => verifyWebhook(webhooks.github({ secret: 's' }))
const json = { 'content-type': 'application/json' }

t.test(
  'a rejection comes before parsing, and stops the request despite a slow onSend',
  async (t) => {
    const { app, send, handled } = receiver('github', 's')
    app.addHook('onSend', () => setTimeout(5))
    t.equal(await send(signed('other'), '{ broken'), 'the signature does not match')
    t.equal(await send(signed('{ broken'), '{ broken'), 400)
    t.same(handled, [])
  },
)

t.test('a delivery with invalid headers is rejected without reading its body', async (t) => {
  const { app, send } = receiver('stripe', 's')
  const reads = []
  app.addHook('onSend', async (_request, reply) => void reads.push(reply.raw.req.readableDidRead))
  t.equal(await send({}), 'the stripe-signature header is missing')
  t.match(await send(PROVIDERS.stripe.sign('s', BODY, now() - 3600)), 'the timestamp is too old')
  t.equal(await send(PROVIDERS.stripe.sign('other', BODY, now())), MISMATCH)
  t.strictSame(reads, [false, false, true])
})

t.test('a rejection logs one warning, which names the scheme and the reason', async (t) => {
  const { send, log } = receiver('github', 's')
  await send(signed('other'))
  t.equal(log.length, 1)
  t.hasStrict(JSON.parse(log[0]), { level: 40, scheme: 'github', reason: MISMATCH })
})

t.test('a secret function may synchronously return a list of accepted secrets', async (t) => {
  t.equal(await receiver('github', () => 's').send(signed(BODY)), 200)
  t.equal(await receiver('github', () => ['old', 's']).send(signed(BODY)), 200)
})

t.test('an empty secret from a function is an error, and no secret is logged', async (t) => {
  const { send, log, handled } = receiver('github', () => ['TOPSECRET', ''])
  const signature = createHmac('sha256', '').update(BODY).digest('hex')
  t.equal(await send({ 'x-hub-signature-256': `sha256=${signature}` }), 500)
  t.same(handled, [])
  t.match(log.join(), 'options.secret is empty or missing')
  t.notMatch(log.join(), 'TOPSECRET')
})

t.test('deliveries verify on real sockets: with a length, chunked, and on HTTP/2', async (t) => {
  const body = JSON.stringify({ filler: 'x'.repeat(200_000) })
  const one = receiver('github', 's')
  const two = receiver('github', 's', {}, { http2: true })
  const [url, url2] = await Promise.all(
    [one, two].map(({ app }) => app.listen({ host: '127.0.0.1', port: 0 })),
  )
  const session = connect(url2)
  t.teardown(async () => {
    session.close()
    await Promise.all([one.app.close(), two.app.close()])
  })
  for (const [sent, status] of [
    [body, 200],
    [`${body} `, 401],
  ]) {
    const headers = { ...json, ...signed(body) }
    const chunks = Readable.from([sent.slice(0, 9), sent.slice(9)].map((text) => Buffer.from(text)))
    t.equal((await fetch(url, { method: 'POST', headers, body: sent })).status, status)
    t.equal(
      (await fetch(url, { method: 'POST', headers, body: chunks, duplex: 'half' })).status,
      status,
    )
    const stream = session
      .request({ ':method': 'POST', ...headers })
      .end(sent)
      .resume()
    t.equal((await once(stream, 'response'))[0][':status'], status)
  }
  t.same([...one.handled, ...two.handled], Array(3).fill(JSON.parse(body)))
})

t.test('the signature is checked against the bytes as sent, before decompression', async (t) => {
  const app = Fastify()
  await app.register(compress)
  app.post('/', { onRequest: github() }, (request) => request.body)
  const payload = gzipSync(BODY)
  const post = (over) =>
    app.inject({
      method: 'POST',
      url: '/',
      payload,
      headers: { ...json, ...signed(over), 'content-encoding': 'gzip' },
    })
  t.same((await post(payload)).json(), JSON.parse(BODY))
  t.equal((await post(BODY)).statusCode, 401)
})

t.test(
  'a body past the limit is a 413 problem, and a secret function may throw a problem',
  async (t) => {
    const { app } = receiver('github', 's', {}, { bodyLimit: 10 })
    const response = await app.inject({
      method: 'POST',
      url: '/',
      payload: BODY,
      headers: { ...json, ...signed(BODY) },
    })
    t.match(response.json(), { status: 413, detail: /10 bytes/ })
    t.equal(await receiver('github', () => Promise.reject(notFound())).send(signed(BODY)), 404)
    t.equal(await receiver('github', () => Promise.reject()).send(signed(BODY)), 500)
  },
)

t.test('a signed form still needs a parser', async (t) => {
  const headers = { ...signed('a=1'), 'content-type': FORM }
  t.equal(await receiver('github', 's').send(headers, 'a=1'), 415)
})

t.test('verifyWebhook fails closed in a hook that runs after parsing', async (t) => {
  const app = Fastify()
  app.post('/', { preHandler: github() }, () => t.fail('the handler ran'))
  const response = await app.inject({
    method: 'POST',
    url: '/',
    payload: BODY,
    headers: { ...json, ...signed('') },
  })
  t.equal(response.json().code, 'OKAPI_BODY_CONSUMED')
})

t.test(
  'an invalid option throws at once, and no message or inspection shows a secret',
  async (t) => {
    const secret = 'TOPSECRET'
    const wrong = [
      ...[undefined, '', ' ', [], [secret, undefined], 5].map((secret) => [
        () => webhooks.github({ secret }),
        /github\(\): options\.secret is (an )?empty/,
      ]),
      [() => webhooks.stripe(secret), /must be an object of secret/],
      [() => webhooks.stripe({ secrets: secret }), /secrets is not an option/],
      [() => webhooks.standardWebhooks({ secret: 'whsec_' }), /whsec_ and then base64/],
      [() => webhooks.standardWebhooks({ secret: `${secret}!` }), /whsec_ and then base64/],
      [() => webhooks.standardWebhooks({ secret: `whpk_${btoa(secret)}` }), /whsec_ and then/],
      [() => webhooks.discord({ publicKey: secret }), /publicKey must be 64 hex digits/],
      [() => webhooks.twilio({ secret }), /baseUrl must be the public URL/],
      [
        () => webhooks.twilio({ secret, baseUrl: 'shop.example:80' }),
        /baseUrl must be the public URL/,
      ],
      [() => webhooks.hmac({ secret }), /header must be a header name/],
      [
        () => webhooks.hmac({ secret, header: 'x', algorithm: 'sha-none' }),
        /algorithm must be a hash/,
      ],
      [() => verifyWebhook({ secret }), /scheme must come from `webhooks`/],
      [
        () => verifyWebhook(webhooks.github({ secret }), { tolerance: 'soon' }),
        /tolerance must be seconds/,
      ],
    ]
    for (const [make, message] of wrong) {
      const error = t.throws(make, { code: 'OKAPI_INVALID_OPTION', message })
      t.notMatch(error.message, secret)
    }
    t.notMatch(inspect(webhooks.github({ secret }), { depth: null, showHidden: true }), secret)
  },
)
