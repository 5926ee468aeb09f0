import { signWebhook, webhooks } from '@fastify-okapi/webhook'
import { Paddle } from '@paddle/paddle-node-sdk'
import { shopifyApi } from '@shopify/shopify-api'
import '@shopify/shopify-api/adapters/web-api'
import bolt from '@slack/bolt'
import { verifyKey } from 'discord-interactions'
import fc from 'fast-check'
import t from 'tap'
import { seeded } from '../../../test/support/properties.js'
import { BASE_URL, BODY, MISMATCH, now, PROVIDERS, receiver } from './support.js'

const RUNS = seeded(60)

for (const [name, provider] of Object.entries(PROVIDERS)) {
  const [secret, other] = provider.secrets
  const sign = (key = secret, time = now()) => provider.sign(key, BODY, time)

  t.test(`${name}: only the signed bytes pass`, async (t) => {
    const { send, handled, log } = receiver(name, secret)
    const headers = await sign()
    t.equal(await send(headers), 200)
    t.same(handled, [{ note: 'café €', n: 1 }])
    t.equal(await send(await sign(other)), MISMATCH)
    const reasons = new Set()
    for (let index = 0; index < Buffer.byteLength(BODY); index++) {
      const changed = Buffer.from(BODY)
      changed[index] ^= 1
      reasons.add(await send(headers, changed))
    }
    t.same(
      [...reasons.add(await send(headers, `${BODY} `)).add(await send(headers, ''))],
      [MISMATCH],
    )
    for (const [header, value] of Object.entries(headers)) {
      const { [header]: _removed, ...rest } = headers
      t.equal(await send(rest), `the ${header} header is missing`)
      for (const bad of ['', 'v1=é', `${value}!`, value.slice(0, -3)]) {
        t.match(await send({ ...rest, [header]: bad }), /^the /, `${header}: ${bad.slice(0, 12)}`)
      }
    }
    t.notMatch(log.join(), secret.slice(6))
  })

  t.test(`${name}: secrets rotate, and may depend on the request`, async (t) => {
    const rotating = receiver(name, [other, secret])
    for (const key of [secret, other]) t.equal(await rotating.send(await sign(key)), 200)
    const { send } = receiver(
      name,
      async ({ headers }) => ({ a: secret, b: [other], c: '' })[headers.tenant],
    )
    t.equal(await send({ ...(await sign()), tenant: 'a' }), 200)
    t.equal(await send({ ...(await sign()), tenant: 'b' }), MISMATCH)
    for (const tenant of ['c', 'd']) t.equal(await send({ ...(await sign()), tenant }), 500)
  })

  t.test(`${name}: a corrupted header never verifies, and never causes a 500`, async (t) => {
    const { send } = receiver(name, secret)
    const headers = await sign()
    const inserted = fc.string({ unit: fc.constantFrom(...'0g!%é-._'), minLength: 1, maxLength: 3 })
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(headers)),
      fc.nat(),
      inserted,
      async (header, place, text) => {
        const at = place % headers[header].length
        const damaged = headers[header].slice(0, at) + text + headers[header].slice(at)
        return /^the /.test(await send({ ...headers, [header]: damaged }))
      },
    )
    await t.resolves(fc.assert(property, RUNS))
  })

  if (!provider.timed) continue
  t.test(
    `${name}: the timestamp must be within the tolerance, in the past and the future`,
    async (t) => {
      const { send } = receiver(name, secret)
      for (const offset of [-290, 290]) t.equal(await send(await sign(secret, now() + offset)), 200)
      t.match(await send(await sign(secret, now() - 310)), 'the timestamp is too old')
      t.match(await send(await sign(secret, now() + 310)), 'the timestamp is too far ahead')
      t.equal(
        await receiver(name, secret, { tolerance: '1h' }).send(await sign(secret, now() - 3000)),
        200,
      )
    },
  )
}

t.test('the SDKs that cannot sign accept the signatures of signWebhook', async (t) => {
  const signed = (name) => {
    const [secret] = PROVIDERS[name].secrets
    // Discord's scheme has no private key, so its SDK checks the signature of these tests.
    if (name === 'discord') return [secret, PROVIDERS.discord.sign(secret, BODY, now())]
    return [secret, signWebhook(webhooks[name]({ secret }), BODY)]
  }
  const [signingSecret, slack] = signed('slack')
  t.ok(
    bolt.isValidSlackRequest({
      signingSecret,
      body: BODY,
      headers: {
        ...slack,
        'x-slack-request-timestamp': Number(slack['x-slack-request-timestamp']),
      },
    }),
  )

  const [paddleSecret, paddle] = signed('paddle')
  t.ok(
    await new Paddle('unused').webhooks.isSignatureValid(
      BODY,
      paddleSecret,
      paddle['paddle-signature'],
    ),
  )

  const [publicKey, discord] = signed('discord')
  t.ok(
    await verifyKey(
      BODY,
      discord['x-signature-ed25519'],
      discord['x-signature-timestamp'],
      publicKey,
    ),
  )

  const [apiSecretKey, headers] = signed('shopify')
  const shopify = shopifyApi({
    apiKey: 'unused',
    apiSecretKey,
    hostName: 'shop.example',
    apiVersion: '2026-01',
    isEmbeddedApp: false,
    logger: { log() {} },
  })
  t.ok(
    (await shopify.flow.validate({ rawBody: BODY, rawRequest: new Request(BASE_URL, { headers }) }))
      .valid,
  )
})

t.test(
  'one good signature among several is enough, and signatures of other versions are ignored',
  async (t) => {
    const lists = {
      stripe: ['stripe-signature', ',', 'v1='],
      paddle: ['paddle-signature', ';', 'h1='],
      standardWebhooks: ['webhook-signature', ' ', 'v1,'],
    }
    for (const [name, [header, separator, prefix]] of Object.entries(lists)) {
      const [secret] = PROVIDERS[name].secrets
      const { send } = receiver(name, secret)
      const headers = PROVIDERS[name].sign(secret, BODY, now())
      const list = [`${prefix}abcd`, `${prefix}?`, headers[header], `${prefix}1234`].join(separator)
      t.equal(await send({ ...headers, [header]: list }), 200)
      t.equal(
        await send({
          ...headers,
          [header]: headers[header].replace(prefix, prefix.replace('1', '0')),
        }),
        `the ${header} header is malformed`,
      )
    }
  },
)

t.test('a signature header with a second timestamp is malformed', async (t) => {
  const { send } = receiver('stripe', 's')
  const list = PROVIDERS.stripe.sign('s', BODY, now())['stripe-signature']
  t.equal(
    await send({ 'stripe-signature': `${list},t=1` }),
    'the stripe-signature header is malformed',
  )
})

t.test('a tolerance of 0 leaves the time check on', async (t) => {
  const { send } = receiver('stripe', 's', { tolerance: 0 })
  t.match(await send(PROVIDERS.stripe.sign('s', BODY, now() - 1)), 'the timestamp is too old')
})

t.test("Svix's and Shopify's other header names are read", async (t) => {
  for (const [name, from, to] of [
    ['standardWebhooks', 'webhook-', 'svix-'],
    ['shopify', 'x-', ''],
  ]) {
    const [secret] = PROVIDERS[name].secrets
    const headers = Object.entries(PROVIDERS[name].sign(secret, BODY, now())).map(
      ([key, value]) => [key.replace(from, to), value],
    )
    t.equal(await receiver(name, secret).send(Object.fromEntries(headers)), 200)
  }
})

t.test('the default tolerance is exactly five minutes', async (t) => {
  const time = 1_800_000_000
  t.capture(Date, 'now', () => time * 1000)
  const { send } = receiver('stripe', 's')
  for (const [offset, expected] of [
    [-301, 'the timestamp is too old, by 1 s'],
    [-300, 200],
    [300, 200],
    [301, 'the timestamp is too far ahead, by 1 s'],
  ]) {
    t.equal(await send(PROVIDERS.stripe.sign('s', BODY, time + offset)), expected)
  }
})

t.test('a timestamp that is not plain digits is malformed, though it is signed', async (t) => {
  const { send } = receiver('slack', 's')
  for (const time of ['soon', `${now()}.0`, `+${now()}`, `0x${now().toString(16)}`]) {
    t.equal(await send(PROVIDERS.slack.sign('s', BODY, time)), 'the timestamp is malformed', time)
  }
})
