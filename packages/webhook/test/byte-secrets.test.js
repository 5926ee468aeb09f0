import { createHmac } from 'node:crypto'
import { webhooks } from '@fastify-okapi/webhook'
import t from 'tap'
import { BODY, MISMATCH, now, PROVIDERS, receiver } from './support.js'

function bytesOf(name, secret) {
  if (name === 'discord') return Buffer.from(secret, 'hex')
  if (name === 'standardWebhooks') return Buffer.from(secret.slice('whsec_'.length), 'base64')
  return Buffer.from(secret)
}

for (const [name, provider] of Object.entries(PROVIDERS)) {
  t.test(`${name}: a key may be bytes, alone, in a list or from a function`, async (t) => {
    const [secret, other] = provider.secrets
    const bytes = bytesOf(name, secret)
    const view = new Uint8Array([1, ...bytes, 2]).subarray(1, -1)
    const headers = await provider.sign(secret, BODY, now())
    for (const given of [bytes, view, [other, bytes], async () => bytes]) {
      t.equal(await receiver(name, given).send(headers), 200)
    }
    t.equal(await receiver(name, bytesOf(name, other)).send(headers), MISMATCH)
    for (const empty of [new Uint8Array(), Buffer.from('\n'), [...bytes]]) {
      t.throws(() => webhooks[name](provider.options(empty)), /is empty or missing/)
    }
  })
}

t.test('bytes that are not UTF-8 are used whole, and are copied', async (t) => {
  const secret = Buffer.from([0x20, 0xff, 0x00, 0xfe, 0x0a])
  const headers = { 'x-sig': createHmac('sha256', secret).update(BODY).digest('hex') }
  const { send } = receiver('hmac', { secret, header: 'x-sig' })
  secret.fill(0)
  t.equal(await send(headers), 200)
})

t.test('the log names a line break after a secret that was read as bytes', async (t) => {
  const { send } = receiver('github', Buffer.from('s\n'))
  t.match(await send(await PROVIDERS.github.sign('s', BODY)), 'ends with a space or line break')
})

t.test('the text of an encoded key is rejected when it is given as bytes', async (t) => {
  const textOf = (name) => Buffer.from(PROVIDERS[name].secrets[0])
  t.throws(
    () => webhooks.standardWebhooks({ secret: textOf('standardWebhooks') }),
    /pass it as a string$/,
  )
  t.throws(() => webhooks.discord({ publicKey: textOf('discord') }), /must be 32 bytes/)
})
