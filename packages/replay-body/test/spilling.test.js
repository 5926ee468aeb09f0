import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, statSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import replayBody from '@fastify-okapi/replay-body'
import { holdForBody } from '@fastify-okapi/replay-body/internal'
import t from 'tap'
import { eventually } from '../../../test/support/waiting.js'
import { becomesEmpty, descriptorsIn, skip } from './temp-dir.js'
import { KEEP, onEach, outcome, SOCKETS, signal, TEXT_TYPE } from './transports.js'

// Each test has its own directory and server, and most of their time is spent waiting.
t.jobs = 16

const SENT = randomBytes(150_000).toString('hex')
const read = async ({ replay }) => void (await replay.bytes())
const isSent = async (reading) => (await outcome(reading)) === SENT

/** Runs a test whose bodies outgrow `memoryLimit`, and checks that it leaves nothing behind. */
function spilling(name, run, { only, plugin } = {}) {
  async function test(t, context) {
    const tempDir = t.testdir()
    await context.app.register(replayBody, { tempDir, memoryLimit: 1000, ...plugin })
    const files = () => descriptorsIn(tempDir).length
    await run(t, { ...context, tempDir, files })
    t.ok(await becomesEmpty(tempDir), 'no file or descriptor is left')
  }
  onEach(t, name, test, { plugin: false, only, skip })
}

spilling('a body above memoryLimit is in one private file', async (t, context) => {
  const { app, post, tempDir } = context
  const handler = async ({ body, replay }) => ({
    same: body === (await replay.text()),
    names: readdirSync(tempDir),
    modes: descriptorsIn(tempDir).map((path) => statSync(path).mode & 0o777),
  })
  app.post('/', KEEP, handler)
  app.post('/roomy', { config: { replayBody: { memoryLimit: 1001 } } }, handler)
  const inMemory = { same: true, names: [], modes: [] }
  t.strictSame((await post('/', 'x'.repeat(1000))).json(), inMemory)
  t.strictSame((await post('/roomy', 'x'.repeat(1001))).json(), inMemory)
  t.strictSame((await post('/', 'x'.repeat(1001))).json(), { ...inMemory, modes: [0o600] })
})

spilling(
  'memoryLimit is 1 MiB by default',
  async (t, { app, post, files }) => {
    app.post('/', { ...KEEP, bodyLimit: 2 ** 21 }, files)
    t.equal((await post('/', 'x'.repeat(2 ** 20))).text, '0')
    t.equal((await post('/', 'x'.repeat(2 ** 20 + 1))).text, '1')
  },
  { plugin: { memoryLimit: undefined } },
)

spilling('concurrent readers and the parser all get every byte', async (t, { app, post }) => {
  let reads
  app.addHook('onRequest', async ({ replay }) => {
    reads = [replay.bytes(), buffer(replay.stream()), buffer(replay.stream())]
    for await (const _ of replay.stream()) break
  })
  app.post('/', KEEP, async ({ body, replay }) => {
    for await (const chunk of replay.stream()) chunk.fill(0)
    const bytes = await replay.bytes()
    bytes.fill(0)
    reads.push(replay.bytes(), buffer(replay.stream()))
    return body
  })
  t.ok((await post('/', SENT)).text === SENT)
  t.same(await Promise.all(reads.map(isSent)), [true, true, true, true, true])
})

spilling(
  'without opt-in, a large body that is first read in onRequest moves to a file',
  async (t, context) => {
    const { app, post, files, transport } = context
    const late = signal()
    const onResponse = async ({ replay }) =>
      late.resolve(isSent(sleep(20).then(() => replay.text())))
    app.post('/', { onRequest: read, onResponse }, ({ body }) => [body === SENT, files()])
    app.post('/refused', { onRequest: [read, (_, reply) => void reply.code(401).send()] }, files)
    // Nothing signals the end of an injected request, so its body stays in memory.
    t.same((await post('/', SENT)).json(), [true, transport.kind === 'inject' ? 0 : 1])
    t.ok(await late)
    t.equal((await post('/refused', SENT)).status, 401)
  },
)

const ENDINGS = {
  'a handler that throws': [500, { handler: () => JSON.parse('') }],
  'a handler that rejects': [500, { handler: async () => JSON.parse('') }],
  'a handler that answers from a callback': [200, { handler: (_, reply) => void reply.send('') }],
  'a handler that returns its reply': [200, { handler: async (_, reply) => reply.send('') }],
  'a refusal in a hook': [403, { preHandler: (_, reply) => void reply.code(403).send() }],
  'a hijack': [200, { handler: (_, reply) => void reply.hijack().raw.end() }],
  'a body past the limit': [413, { config: { replayBody: { limit: SENT.length - 1 } } }],
  'a stream that is never read': [200, { handler: ({ replay }) => typeof replay.stream() }],
  'a stream that is abandoned': [
    200,
    { handler: ({ replay }) => once(replay.stream(), 'readable').then(String) },
  ],
  'a stream that is the response': [200, { handler: ({ replay }) => replay.stream() }],
}

for (const [name, [status, options]] of Object.entries(ENDINGS)) {
  spilling(`the file is gone after ${name}`, async (t, { app, post }) => {
    app.post('/', { ...KEEP, handler: () => '', ...options })
    t.equal((await post('/', SENT)).status, status)
  })
}

spilling(
  'the file is gone after a timeout, though the client stays',
  async (t, { app, open, files }) => {
    app.post('/', { ...KEEP, handlerTimeout: 1500 }, () => 'unreached')
    const { upload } = await open('/', TEXT_TYPE, SENT.length + 1)
    const response = once(upload, 'response')
    upload.write(SENT)
    t.ok(await eventually(() => files() === 1))
    const [head] = await response
    t.equal(head.statusCode ?? head[':status'], 503)
  },
  { only: SOCKETS },
)

spilling('the file stays open after the response while it is in use', async (t, { app, post }) => {
  const results = { handler: signal(), hook: signal(), stream: signal() }
  // This is longer than the idle timeout of a file without a consumer.
  const pause = () => sleep(2300)
  const readLater = ({ replay }) => isSent(pause().then(() => replay.text()))
  app.post('/handler', KEEP, async (request, reply) => {
    await reply.send('')
    results.handler.resolve(await readLater(request))
  })
  const onResponse = async (request) => results.hook.resolve(await readLater(request))
  app.post('/hook', { ...KEEP, onResponse }, () => '')
  async function* slowly(stream) {
    let first = true
    for await (const chunk of stream) {
      if (first) await pause()
      first = false
      yield chunk
    }
  }
  app.post('/stream', KEEP, ({ replay }) => {
    results.stream.resolve(isSent(buffer(slowly(replay.stream()))))
    return ''
  })
  for (const name of Object.keys(results)) await post(`/${name}`, SENT)
  t.same(await Promise.all(Object.values(results)), [true, true, true])
})

spilling(
  'the file is closed as soon as the handler, readers and hooks are done',
  async (t, context) => {
    const { app, post, files } = context
    app.post('/', KEEP, ({ replay }) => buffer(replay.stream()))
    await post('/', SENT)
    t.ok(await eventually(() => files() === 0, 1500), 'sooner than an idle file would be')
  },
)

spilling('a read after the file has gone is an error', async (t, { app, post, files }) => {
  let kept
  app.post('/', KEEP, ({ replay }) => {
    kept = { replay, unread: replay.stream() }
    return ''
  })
  await post('/', SENT)
  await eventually(() => files() === 0)
  for (const reading of [kept.replay.bytes(), buffer(kept.unread)].map(outcome)) {
    t.equal(await reading, 'OKAPI_BODY_RELEASED')
  }
})

for (const [name, options] of Object.entries({ with: KEEP, without: {} })) {
  spilling(
    `an aborted upload is an error for every reader, ${name} opt-in`,
    async (t, { app, open, files }) => {
      let reads
      async function onRequest({ replay }) {
        reads = [replay.bytes(), buffer(replay.stream())].map(outcome)
        // This stream has no `error` listener, and its error must not crash the process.
        replay.stream().resume()
      }
      app.post('/', { ...options, onRequest }, () => t.fail('the handler ran'))
      const { upload, drop } = await open('/', TEXT_TYPE, SENT.length + 1)
      upload.write(SENT)
      t.ok(await eventually(() => files() === 1))
      drop()
      t.same(await Promise.all(reads), [400, 400])
    },
    { only: SOCKETS },
  )
}

spilling(
  'the body stays readable if the client disconnects after its upload',
  async (t, { app, open }) => {
    const arrived = signal()
    const result = signal()
    app.post('/', { ...KEEP, preHandler: () => arrived.resolve() ?? sleep(2300) }, ({ replay }) => {
      result.resolve(isSent(replay.text()))
      return ''
    })
    const { upload, drop } = await open('/', TEXT_TYPE, SENT.length)
    upload.end(SENT)
    await arrived
    drop()
    t.ok(await result)
  },
  { only: SOCKETS },
)

spilling(
  'a handler that awaits an aborted response does not keep the file open',
  async (t, { app, open, files }) => {
    app.post('/', KEEP, async (_request, reply) => {
      reply.raw.write('part')
      return reply
    })
    const { upload, drop } = await open('/', TEXT_TYPE, SENT.length)
    await once(upload.end(SENT), 'response')
    t.equal(files(), 1)
    drop()
  },
  { only: SOCKETS },
)

spilling(
  'a body can move to a file after the response has been sent',
  async (t, { app, open }) => {
    let reading
    function onRequest({ replay }, reply) {
      reading = isSent(replay.bytes())
      setImmediate(() => reply.send('early'))
    }
    app.post('/', { onRequest }, () => 'unreached')
    const { upload } = await open('/', TEXT_TYPE, SENT.length)
    upload.write(SENT.slice(0, 10))
    await once(upload, 'response')
    upload.end(SENT.slice(10))
    t.ok(await reading)
  },
  { only: SOCKETS },
)

spilling('app.close() closes the file of a handler that hangs', async (t, context) => {
  const { app, post, close, files } = context
  app.post('/', KEEP, (_request, reply) => new Promise(() => reply.send('')))
  await post('/', SENT)
  t.equal(files(), 1)
  await close()
  t.equal(files(), 0)
})

spilling('holdForBody needs no file, and the handler can replay', async (t, context) => {
  const { app, post, files } = context
  const hold = (request, reply, done) =>
    holdForBody(request, reply, (error, body) => done(error ?? void t.ok(String(body) === SENT)))
  const handler = async ({ body, replay }) => [body === SENT, await isSent(replay.text()), files()]
  app.post('/', { onRequest: hold }, handler)
  app.post('/kept', { ...KEEP, onRequest: hold }, handler)
  app.post('/spilled', { ...KEEP, onRequest: [read, hold] }, handler)
  t.same((await post('/', SENT)).json(), [true, true, 0])
  t.same((await post('/kept', SENT)).json(), [true, true, 0])
  t.same((await post('/spilled', SENT)).json(), [true, true, 1])
})

spilling(
  'the file is closed as soon as the body exceeds its limit, while the request still runs',
  async (t, { app, open, files }) => {
    const closed = signal()
    async function onRequest({ replay }) {
      t.equal(await outcome(replay.bytes()), 413)
      closed.resolve(await eventually(() => files() === 0))
    }
    app.post('/', { bodyLimit: 3000, onRequest }, () => t.fail('the handler ran'))
    const { upload } = await open('/', TEXT_TYPE)
    upload.write('x'.repeat(2000))
    t.ok(await eventually(() => files() === 1))
    upload.end('x'.repeat(2000))
    t.ok(await closed)
  },
  { only: SOCKETS.filter(({ chunked }) => chunked) },
)
