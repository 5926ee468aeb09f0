import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import t from 'tap'
import { KEEP, onEach, outcome, SOCKETS, signal, TEXT_TYPE, TRANSPORTS } from './transports.js'

const echo = (request) => request.body
const read = async (request) => void (await request.replay.bytes())
const swallow = async (request) => void (await outcome(request.replay.bytes()))

const LIMITED = {
  'its own limit': { config: { replayBody: { limit: 10 } } },
  'its bodyLimit': { ...KEEP, bodyLimit: 10 },
  'a read without opt-in': { bodyLimit: 10, onRequest: read },
  'a hook that swallows the error': { config: { replayBody: { limit: 10 } }, onRequest: swallow },
}

for (const [name, options] of Object.entries(LIMITED)) {
  onEach(t, `one byte too many is a 413: ${name}`, async (t, { app, post, transport }) => {
    app.post('/', options, echo)
    t.equal((await post('/', '0123456789')).text, '0123456789')
    const refused = await post('/', '0123456789x')
    t.match(refused.headers['content-type'], 'application/problem+json')
    t.match(refused.json(), { status: 413, detail: /10 bytes/ })
    t.equal(refused.headers.connection, transport.kind === 'http2' ? undefined : 'close')
  })
}

onEach(
  t,
  'the 413 does not wait for the rest of the body',
  async (t, { app, open, transport }) => {
    app.post('/', { config: { replayBody: { limit: 10 } } }, echo)
    const { upload } = await open('/', TEXT_TYPE, 1000)
    upload.write('x'.repeat(11))
    const [head] = await once(upload, 'response')
    t.equal(head.statusCode ?? head[':status'], 413)
    if (transport.kind === 'http1') await once(head.resume().socket, 'close')
  },
  { only: SOCKETS },
)

for (const answered of [false, true]) {
  onEach(
    t,
    `a body cut short is an error for every reader, ${answered ? 'after' : 'before'} the response`,
    async (t, { app, open }) => {
      const started = signal()
      let reads
      function onRequest({ replay }, reply, done) {
        reads = [replay.bytes(), replay.text(), buffer(replay.stream())].map(outcome)
        replay
          .stream()
          .on('data', started.resolve)
          .on('error', () => {})
        if (answered) reply.send('early')
        else done()
      }
      app.post('/', { onRequest }, () => t.fail('the handler ran'))
      const { upload, drop } = await open('/', TEXT_TYPE, 100)
      upload.write('part')
      await Promise.all([started, answered && once(upload, 'response')])
      drop()
      t.same(await Promise.all(reads), [400, 400, 400])
    },
    { only: SOCKETS },
  )
}

onEach(
  t,
  'a client that left before the first read is an error, and aborts request.signal',
  async (t, { app, open }) => {
    const arrived = signal()
    const result = signal()
    async function onRequest(request) {
      arrived.resolve()
      await once(request.signal, 'abort')
      result.resolve(outcome(request.replay.bytes()))
    }
    app.post('/', { ...KEEP, onRequest }, echo)
    const { upload, drop } = await open('/', TEXT_TYPE, 100)
    upload.write('part')
    await arrived
    drop()
    t.equal(await result, 400)
  },
  { only: SOCKETS },
)

onEach(
  t,
  'a body whose length differs from Content-Length is a 400',
  async (t, { app, post }) => {
    app.post('/', { onRequest: read }, echo)
    for (const length of ['2', '4']) {
      const refused = await post('/', 'abc', { ...TEXT_TYPE, 'content-length': length })
      t.match(refused.json(), { status: 400, detail: /announced/ })
    }
  },
  { only: TRANSPORTS.slice(0, 1) },
)

onEach(
  t,
  'request.raw still times out, and still drops the client when destroyed',
  async (t, { app, open }) => {
    const onRequest = ({ raw }) => void raw.setTimeout(10).on('timeout', () => raw.destroy())
    app.post('/', { ...KEEP, onRequest }, echo)
    const { upload } = await open('/', TEXT_TYPE, 100)
    const [error] = await once(upload, 'error')
    t.equal(error.code, 'ECONNRESET')
  },
  { only: TRANSPORTS.filter(({ kind }) => kind === 'http1') },
)

onEach(
  t,
  'an HTTP/2 stream that is reset is an error, although its connection stays open',
  async (t, { app, open }) => {
    const started = signal()
    let reading
    function onRequest({ replay }, _reply, done) {
      reading = outcome(replay.bytes())
      replay
        .stream()
        .on('data', started.resolve)
        .on('error', () => {})
      done()
    }
    app.post('/', { onRequest }, () => t.fail('the handler ran'))
    const { upload } = await open('/', TEXT_TYPE, 100)
    upload.write('part')
    await started
    upload.destroy(new Error('cancelled'))
    t.equal(await reading, 400)
  },
  { only: TRANSPORTS.filter(({ kind }) => kind === 'http2') },
)

onEach(
  t,
  'a connection serves the next request if the app handles a 413 itself',
  async (t, { app, post }) => {
    const onRequest = async ({ replay }, reply) => reply.send(`${await outcome(replay.bytes())}`)
    const ports = new Set()
    app.addHook('onRequest', async ({ socket }) => void ports.add(socket.remotePort))
    app.post('/', { bodyLimit: 10, onRequest }, echo)
    t.equal((await post('/', 'x'.repeat(1_000_000))).text, '413')
    t.equal((await post('/', 'next')).text, 'next')
    t.equal(ports.size, 1)
  },
  { only: SOCKETS.filter(({ kind, chunked }) => kind === 'http1' && chunked) },
)
