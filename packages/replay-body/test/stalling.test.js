import { PassThrough } from 'node:stream'
import { finished } from 'node:stream/promises'
import replayBody from '@fastify-okapi/replay-body'
import Fastify from 'fastify'
import t from 'tap'
import { becomesEmpty, descriptorsIn, skip } from './temp-dir.js'
import { KEEP, outcome, TEXT_TYPE } from './transports.js'

/** Posts a body that needs a file, and returns a function that advances the clock. */
async function post(t, route) {
  const tempDir = t.testdir()
  const app = Fastify()
  t.teardown(() => app.close())
  await app.register(replayBody, { memoryLimit: 0, tempDir })
  await app.post('/', { ...KEEP, ...route }).ready()
  const intervals = t.capture(globalThis, 'setInterval', () => ({ unref() {} }))
  await app.inject({ method: 'POST', url: '/', headers: TEXT_TYPE, payload: 'x'.repeat(500_000) })
  const [[tick]] = intervals.args()
  return async function isKeptFor(seconds) {
    const pass = async (count) => {
      for (let second = 0; second < count; second++) tick()
      await new Promise((resolve) => setTimeout(resolve, 100))
    }
    await pass(seconds)
    t.equal(descriptorsIn(tempDir).length, 1, `kept for ${seconds} seconds`)
    await pass(seconds + 1)
    t.ok(await becomesEmpty(tempDir), 'and then closed')
  }
}

t.test('a stream whose consumer stalls past the idle timeout fails', { skip }, async (t) => {
  let ending
  function handler({ replay }) {
    const stream = replay.stream()
    ending = outcome(finished(stream))
    stream.pipe(sink)
    return ''
  }
  const sink = new PassThrough()
  await (await post(t, { handler }))(30)
  sink.resume()
  t.equal(await ending, 'OKAPI_BODY_RELEASED')
})

t.test('an onResponse hook that throws does not keep the file for ever', { skip }, async (t) => {
  await (await post(t, { handler: () => '', onResponse: async () => JSON.parse('') }))(30)
})

t.test('a handler that never returns does not keep the file for ever', { skip }, async (t) => {
  await (await post(t, { handler: (_, reply) => new Promise(() => reply.send('')) }))(600)
})
