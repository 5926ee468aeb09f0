import { createHmac } from 'node:crypto'
import { signWebhook, webhooks } from '@fastify-okapi/webhook'
import t from 'tap'
import { BODY, MISMATCH, now, PROVIDERS, receiver } from './support.js'

const PLAIN = { secret: 's', header: 'X-Sig' }
const TIMED = { ...PLAIN, signs: 'v0:{timestamp}:{body}', timestampHeader: 'X-Time' }
const hex = (text) => createHmac('sha256', 's').update(text).digest('hex')
const signedAt = (time) => ({ 'x-sig': hex(`v0:${time}:${BODY}`), 'x-time': `${time}` })

t.test(
  'the template is the signed text, with the timestamp on either side of the body',
  async (t) => {
    const timestamp = now()
    const body = '"{timestamp} {body} $& é"'
    for (const [signs, text] of [
      ['v0:{timestamp}:{body}', `v0:${timestamp}:${body}`],
      ['{body}{timestamp}', `${body}${timestamp}`],
      ['é€{timestamp}\n{body}\n{timestamp}$&', `é€${timestamp}\n${body}\n${timestamp}$&`],
    ]) {
      const options = { ...TIMED, signs }
      const { send } = receiver('hmac', options)
      const headers = { 'x-sig': hex(text), 'x-time': `${timestamp}` }
      t.equal(await send(headers, body), 200, signs)
      t.equal(await send(headers, `${body} `), MISMATCH)
      t.equal(await send({ ...headers, 'x-time': `${timestamp + 1}` }, body), MISMATCH)
      t.strictSame(signWebhook(webhooks.hmac(options), body, { timestamp }), headers)
    }
  },
)

t.test('a template needs no timestamp', async (t) => {
  const { send } = receiver('hmac', { ...PLAIN, signs: 'v1:{body}' })
  t.equal(await send({ 'x-sig': hex(`v1:${BODY}`) }), 200)
  t.equal(await send({ 'x-sig': hex(BODY) }), MISMATCH)
})

t.test('the timestamp must be within the tolerance, in either unit', async (t) => {
  const time = 1_800_000_000
  t.capture(Date, 'now', () => time * 1000 + 250)
  for (const [timestampUnit, scale] of [
    [undefined, 1],
    ['s', 1],
    ['ms', 1000],
  ]) {
    const options = { ...TIMED, timestampUnit }
    const { send } = receiver('hmac', options, { tolerance: '1m' })
    for (const [offset, expected] of [
      [-61, 'the timestamp is too old, by 1 s'],
      [-60, 200],
      [60, 200],
      [61, 'the timestamp is too far ahead, by 1 s'],
    ]) {
      t.equal(await send(signedAt((time + offset) * scale)), expected)
    }
    t.strictSame(
      signWebhook(webhooks.hmac(options), BODY),
      signedAt(scale === 1 ? time : Date.now()),
    )
  }
})

t.test('a missing or malformed timestamp is rejected', async (t) => {
  const { send } = receiver('hmac', TIMED)
  t.equal(await send({ 'x-sig': signedAt('')['x-sig'] }), 'the x-time header is missing')
  t.equal(await send(signedAt('')), 'the x-time header is malformed')
  t.equal(await send(signedAt('soon')), 'the timestamp is malformed')
})

t.test("the body's last zero cannot move into the timestamp", async (t) => {
  const { send } = receiver('hmac', { ...TIMED, signs: '{body}{timestamp}' })
  const time = now()
  const signature = hex(`100${time}`)
  t.equal(await send({ 'x-sig': signature, 'x-time': `${time}` }, '100'), 200)
  t.equal(
    await send({ 'x-sig': signature, 'x-time': `0${time}` }, '10'),
    'the timestamp is malformed',
  )
})

t.test('a built-in scheme signs the timestamp first, and so allows a leading zero', async (t) => {
  for (const name of ['slack', 'paddle', 'discord']) {
    const { secrets, sign } = PROVIDERS[name]
    t.equal(await receiver(name, secrets[0]).send(sign(secrets[0], BODY, `0${now()}`)), 200, name)
  }
})

t.test('contradictory or unsafe options fail at start-up', async (t) => {
  for (const [options, message] of [
    [{ ...TIMED, signs: 'v0:{timestamp}' }, /options\.signs .*with \{body\} once/],
    [{ signs: '' }, /with \{body\} once/],
    [{ signs: '{body}{body}' }, /with \{body\} once/],
    [{ signs: '{id}.{body}' }, /only braces/],
    [{ signs: '{{body}}' }, /only braces/],
    [{ signs: 1 }, /options\.signs must be a string/],
    [{ signs: '{timestamp}.{body}' }, /options\.signs .*needs `timestampHeader`/],
    [{ timestampHeader: 'x-time' }, /options\.timestampHeader needs \{timestamp\} in `signs`/],
    [{ timestampUnit: 's' }, /options\.timestampUnit needs `timestampHeader`/],
    [{ ...TIMED, timestampUnit: 'us' }, /options\.timestampUnit must be/],
    [{ ...TIMED, timestampHeader: 'x time' }, /options\.timestampHeader must be/],
    [{ ...TIMED, timestampHeader: 'x-SIG' }, /must differ from `header`/],
  ]) {
    t.throws(() => webhooks.hmac({ ...PLAIN, ...options }), {
      code: 'OKAPI_INVALID_OPTION',
      message,
    })
  }
})
