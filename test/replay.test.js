import { join } from 'node:path'
import Fastify from 'fastify'
import { defineErrors, err, ok } from 'fastify-okapi'
import bind from 'fastify-okapi/bind'
import replayBody from 'fastify-okapi/replay-body'
import result from 'fastify-okapi/result'
import { ResultAsync } from 'neverthrow'
import t from 'tap'
import { orders } from './support/orders.js'

const NOTE = 'é'.repeat(3000)
const part = (name, value) =>
  `--cut\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`
const BODIES = {
  'application/json': (age) => `{ "age" : ${age}, "note": "${NOTE}" }`,
  'application/x-www-form-urlencoded': (age) => `age=${age}&note=${encodeURIComponent(NOTE)}`,
  'application/xml': (age) => `<person><age>${age}</age><note>${NOTE}</note></person>`,
  'multipart/form-data; boundary=cut': (age) =>
    `${part('age', age)}${part('note', NOTE)}--cut--\r\n`,
}

const body = {
  type: 'object',
  properties: { age: { type: 'integer', minimum: 0 }, note: { type: 'string' } },
  required: ['age', 'note'],
}

async function build(t, order, replayOptions) {
  const plugins = {
    result: [result, { errors: defineErrors({ TooYoung: 403 }) }],
    bind: [bind, { accepts: ['json', 'form', 'xml', 'multipart'] }],
    replayBody: [replayBody, replayOptions],
  }
  const app = Fastify()
  t.teardown(() => app.close())
  for (const name of order) await app.register(...plugins[name])
  const handler = ({ body, replay }) =>
    ResultAsync.fromSafePromise(replay.text()).andThen((sent) =>
      body.age < 18 ? err('TooYoung') : ok({ body, sent }),
    )
  const onRequest = async ({ replay }) => void (await replay.bytes())
  app.post('/kept', { schema: { body }, config: { replayBody: true } }, handler)
  app.post('/early', { schema: { body }, onRequest }, handler)
  app.post('/narrow', { schema: { body }, config: { replayBody: { limit: 100 } } }, handler)
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  return async (path, type, sent) => {
    const request = { method: 'POST', headers: { 'content-type': type }, body: sent }
    const response = await fetch(origin + path, request)
    return { status: response.status, answer: await response.json() }
  }
}

for (const order of orders(['result', 'bind', 'replayBody'])) {
  for (const [place, options] of Object.entries({ memory: {}, file: { memoryLimit: 1000 } })) {
    t.test(`${order.join(', ')}: a body in ${place} is bound and replayed`, async (t) => {
      const post = await build(t, order, options)
      for (const [type, write] of Object.entries(BODIES)) {
        for (const path of ['/kept', '/early']) {
          const sent = write(30)
          const answer = { body: { age: 30, note: NOTE }, sent }
          t.strictSame(await post(path, type, sent), { status: 200, answer }, `${type} to ${path}`)
          t.equal((await post(path, type, write(9))).status, 403)
          const invalid = { status: 400, answer: { errors: [{ pointer: '/age' }] } }
          t.match(await post(path, type, write(-1)), invalid)
        }
        t.equal((await post('/narrow', type, write(30))).status, 413)
      }
    })
  }

  t.test(`${order.join(', ')}: a disk fault is not blamed on the client`, async (t) => {
    const post = await build(t, order, { memoryLimit: 10, tempDir: join(t.testdir(), 'missing') })
    for (const [type, write] of Object.entries(BODIES)) {
      t.match(await post('/kept', type, write(30)), { status: 500, answer: { status: 500 } }, type)
    }
  })
}
