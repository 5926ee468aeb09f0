import crypto from 'node:crypto'
import { syncBuiltinESMExports } from 'node:module'
import { verifyWebhook, webhooks } from '@fastify-okapi/webhook'
import Fastify from 'fastify'
import t from 'tap'

const baseUrl = 'https://shop.example'
const payload = { event: 'push' }
const digest = crypto.createHmac('sha256', 's').update(JSON.stringify(payload)).digest('hex')

const app = Fastify()
app.post('/', { onRequest: verifyWebhook(webhooks.github({ secret: 's' })) }, () => 'handled')
app.post(
  '/sms',
  { onRequest: verifyWebhook(webhooks.twilio({ secret: 's', baseUrl })) },
  () => 'handled',
)
t.teardown(() => app.close())

async function statusFor(signature) {
  const headers = { 'x-hub-signature-256': `sha256=${signature}` }
  return (await app.inject({ method: 'POST', url: '/', payload, headers })).statusCode
}

t.test('a signature must be the whole digest, and no more', async (t) => {
  t.equal(await statusFor(digest), 200)
  for (const signature of [digest.slice(0, 2), digest.slice(0, -2), `${digest}00`]) {
    t.equal(await statusFor(signature), 401, `${signature.length / 2} bytes`)
  }
})

t.test('a signature is compared in constant time', async (t) => {
  t.teardown(syncBuiltinESMExports)
  const comparisons = t.capture(crypto, 'timingSafeEqual', crypto.timingSafeEqual)
  syncBuiltinESMExports()
  const wrong = '0'.repeat(64)
  t.equal(await statusFor(wrong), 401)
  t.strictSame(
    comparisons().map(({ args }) => args.map((bytes) => bytes.toString('hex'))),
    [[wrong, digest]],
  )
})

t.test('a Twilio signature is compared in constant time', async (t) => {
  t.teardown(syncBuiltinESMExports)
  const comparisons = t.capture(crypto, 'timingSafeEqual', crypto.timingSafeEqual)
  syncBuiltinESMExports()
  const wrong = Buffer.alloc(20).toString('base64')
  const right = crypto.createHmac('sha1', 's').update(`${baseUrl}/sms`).digest('base64')
  const headers = { 'x-twilio-signature': wrong }
  t.equal((await app.inject({ method: 'POST', url: '/sms', headers })).statusCode, 401)
  const [[given, expected]] = comparisons.args()
  t.strictSame([given.toString('base64'), expected.toString('base64')], [wrong, right])
})
