import { signWebhook, webhooks } from '@fastify-okapi/webhook'
import { Webhook } from 'standardwebhooks'
import t from 'tap'
import twilio from 'twilio'
import { BASE_URL, BODY, FORM, now, PROVIDERS, receiver } from './support.js'

const invalid = (message) => ({ code: 'OKAPI_INVALID_OPTION', message })

for (const [name, provider] of Object.entries(PROVIDERS)) {
  if (name === 'discord') continue
  const [secret] = provider.secrets
  const scheme = webhooks[name](provider.options(provider.secrets))
  const { url } = provider

  t.test(`${name}: a delivery is signed with the first secret, at the given time`, async (t) => {
    const { send } = receiver(name, secret)
    t.equal(await send(signWebhook(scheme, BODY, { url })), 200)
    t.equal(await send(signWebhook(scheme, new TextEncoder().encode(BODY), { url })), 200)
    const old = signWebhook(scheme, BODY, { url, timestamp: now() - 400 })
    t.match(await send(old), provider.timed ? 'the timestamp is too old' : 200)
  })

  // A Standard Webhooks delivery has a random id, so its SDK verifies it below.
  if (name === 'standardWebhooks') continue
  t.test(`${name}: the headers are those that the provider sends`, async (t) => {
    const expected = await provider.sign(secret, BODY, 1_700_000_000)
    for (const timestamp of [1_700_000_000, 1_700_000_000.5, new Date(1_700_000_000_500)]) {
      t.strictSame(signWebhook(scheme, BODY, { url, timestamp }), expected)
    }
  })
}

t.test('the Standard Webhooks SDK accepts a delivery, and each has its own id', async (t) => {
  const [secret] = PROVIDERS.standardWebhooks.secrets
  const sign = () => signWebhook(webhooks.standardWebhooks({ secret }), BODY)
  t.same(new Webhook(secret).verify(BODY, sign()), JSON.parse(BODY))
  t.not(sign()['webhook-id'], sign()['webhook-id'])
})

t.test("Twilio's SDK and the hook accept a signed form", async (t) => {
  const options = { secret: 'token', baseUrl: `${BASE_URL}:8443/api/` }
  const scheme = webhooks.twilio(options)
  const fields = { To: '+1555', Body: 'café & tea' }
  const form = `${new URLSearchParams(fields)}`
  const whole = `${BASE_URL}:8443/api/sms?a=1`
  const { app, send } = receiver('twilio', options)
  app.addContentTypeParser(FORM, { parseAs: 'string' }, async (_request, text) => text)
  for (const url of ['/sms?a=1', whole]) {
    const headers = signWebhook(scheme, form, { url })
    t.ok(twilio.validateRequest('token', headers['x-twilio-signature'], whole, fields))
    t.equal(await send(headers, form, '/sms?a=1'), 200)
  }
  const socket = 'wss://shop.example:8443/api/stream'
  t.strictSame(signWebhook(scheme, '', { url: socket }), {
    'x-twilio-signature': twilio.getExpectedTwilioSignature('token', socket, {}),
  })
})

t.test('a Twilio delivery that could not verify is not signed', async (t) => {
  const scheme = webhooks.twilio({ secret: 'token', baseUrl: BASE_URL })
  const needsHash = `must have bodySHA256=${twilio.getExpectedBodyHash(BODY)}`
  for (const [url, message] of [
    [undefined, /options\.url is required/],
    ['sms', /a path, or a URL under https:\/\/shop\.example/],
    [`${BASE_URL}.other.example/sms`, /a path, or a URL under/],
    ['/café', /must be percent-encoded/],
    ['/sms', needsHash],
    ['/sms?bodySHA256=00', needsHash],
  ]) {
    t.throws(() => signWebhook(scheme, BODY, { url }), invalid(message))
  }
  t.throws(() => signWebhook(scheme, '{"a":"b=c"}', { url: '/sms' }), invalid(/bodySHA256/))
})

t.test('a scheme that cannot sign says why', async (t) => {
  for (const [scheme, message] of [
    [
      webhooks.discord({ publicKey: PROVIDERS.discord.secrets }),
      /\(discord\) cannot sign.*public key/,
    ],
    [webhooks.custom({ name: 'acme', verify: () => true }), /\(acme\) cannot sign.*only verifies/],
    [webhooks.github({ secret: () => 's' }), /\(github\) cannot sign.*is a function/],
    [webhooks.github, /must come from `webhooks`/],
  ]) {
    t.throws(() => signWebhook(scheme, BODY), invalid(message))
  }
})

t.test('a wrong body or option is rejected', async (t) => {
  const scheme = webhooks.stripe({ secret: 's' })
  for (const body of [{ a: 1 }, [1], undefined]) {
    t.throws(() => signWebhook(scheme, body), invalid(/body must be the string or the bytes/))
  }
  for (const timestamp of [Date.now(), -1, Number.NaN, new Date('never'), '1700000000']) {
    t.throws(() => signWebhook(scheme, BODY, { timestamp }), invalid(/a Unix time in seconds/))
  }
  t.throws(() => signWebhook(scheme, BODY, { time: 1 }), invalid(/time/))
})
