import { setImmediate } from 'node:timers/promises'
import { verifyWebhook, webhooks } from '@fastify-okapi/webhook'
import t from 'tap'
import { forbidden } from '#core'
import { BODY, receiver } from './support.js'

const custom = (verify, serverOptions) =>
  receiver('custom', { name: 'acme', verify }, undefined, serverOptions)

t.test(
  'verify gets the request and the bytes as sent, and the parser gets them unchanged',
  async (t) => {
    const seen = []
    const { app, handled } = custom(async ({ request, body }) => {
      seen.push([request.headers['x-token'], request.body, body.toString()])
      body.fill(0)
      await setImmediate()
      return true
    })
    t.teardown(() => app.close())
    const origin = await app.listen({ host: '127.0.0.1', port: 0 })
    const headers = { 'content-type': 'application/json', 'x-token': 'a' }
    t.equal((await fetch(origin, { method: 'POST', headers, body: BODY })).status, 200)
    t.equal((await fetch(origin)).status, 200)
    t.strictSame(seen, [
      ['a', undefined, BODY],
      [undefined, undefined, ''],
    ])
    t.same(handled, [{ note: 'café €', n: 1 }, undefined])
  },
)

t.test('only true passes, whether it is returned or resolved', async (t) => {
  for (const wrap of [(value) => value, (value) => Promise.resolve(value)]) {
    let result = true
    const { send, log } = custom(() => wrap(result))
    t.equal(await send({}), 200)
    result = false
    t.equal(await send({}), 'verify returned false')
    for (result of [undefined, null, 1, 'true', 'hush', { valid: false }, [true], Object(true)]) {
      t.equal(
        await send({}),
        `verify returned a value of type ${typeof result}, and only true passes`,
      )
    }
    t.match(JSON.parse(log[0]), { level: 40, scheme: 'acme', msg: 'webhook refused' })
    t.notMatch(log.join(), 'hush')
  }
})

t.test('a verify that throws never lets the request through', async (t) => {
  for (const [thrown, status] of [
    [new Error('down'), 500],
    [undefined, 500],
    [forbidden(), 403],
  ]) {
    const throws = () => {
      throw thrown
    }
    for (const verify of [throws, async () => throws()]) {
      const { send, handled } = custom(verify)
      t.equal(await send({}), status)
      t.same(handled, [])
    }
  }
})

t.test('a body over the limit is a 413, and verify does not run', async (t) => {
  const { send } = custom(() => t.fail('verify ran'), { bodyLimit: 8 })
  t.equal(await send({}), 413)
})

t.test('wrong options fail at start-up', async (t) => {
  const verify = () => true
  for (const [create, message] of [
    [() => webhooks.custom(verify), /must be an object of name, verify/],
    [() => webhooks.custom({ verify }), /options\.name must be/],
    [() => webhooks.custom({ name: 'acme', verify: true }), /options\.verify must be a function/],
    [() => webhooks.custom({ name: 'acme', verify, secret: 's' }), /secret/],
    [
      () => verifyWebhook(webhooks.custom({ name: 'acme', verify }), { tolerance: '1m' }),
      /tolerance does not apply/,
    ],
  ]) {
    t.throws(create, { code: 'OKAPI_INVALID_OPTION', message })
  }
})
