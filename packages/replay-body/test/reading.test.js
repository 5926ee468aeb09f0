import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import t from 'tap'
import { JSON_TYPE, KEEP, onEach, outcome, SOCKETS, signal } from './transports.js'

const SENT = '{ "title" :  "Émile",\n"n": 1.0 }'
const PARSED = { title: 'Émile', n: 1 }
const HOOKS = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onResponse',
]

for (const hook of HOOKS) {
  onEach(t, `the first read may come in ${hook}`, async (t, { app, post }) => {
    const read = signal()
    const reader = async (request) => void read.resolve(await request.replay.text())
    app.post('/', { ...KEEP, [hook]: reader }, (request) => request.body)
    t.same((await post('/', SENT, JSON_TYPE)).json(), PARSED)
    t.equal(await read, SENT)
  })
}

onEach(
  t,
  'the first read may come in onError, after the parser has rejected the body',
  async (t, { app, post }) => {
    const read = signal()
    const onError = async (request) => read.resolve(await outcome(request.replay.text()))
    app.post('/', { ...KEEP, onError }, () => 'unreached')
    t.equal((await post('/', '{ broken', JSON_TYPE)).status, 400)
    t.equal(await read, '{ broken')
  },
)

onEach(t, 'concurrent readers and the parser all get every byte', async (t, { app, post }) => {
  app.addContentTypeParser('image/png', { parseAs: 'buffer' }, async (_, body) => body)
  let reads
  app.addHook('onRequest', async ({ replay }) => {
    reads = [replay.bytes(), buffer(replay.stream()), replay.bytes(), buffer(replay.stream())]
  })
  app.post('/', async (request) => {
    reads.push(request.replay.bytes(), buffer(request.replay.stream()))
    return request.body
  })
  for (const size of [0, 1, 10_000, 700_001]) {
    const sent = randomBytes(size)
    const { bytes } = await post('/', sent, { 'content-type': 'image/png' })
    const all = [bytes, ...(await Promise.all(reads))]
    t.equal(all.filter((read) => read.equals(sent)).length, 7, `${size} bytes`)
  }
})

onEach(
  t,
  'changing the bytes of one read does not affect other reads',
  async (t, { app, post }) => {
    async function onRequest({ replay }) {
      for await (const chunk of replay.stream()) chunk.fill(0)
      const bytes = await replay.bytes()
      bytes.fill(0)
      const value = await replay.json()
      value.n = 2
    }
    app.post('/', { onRequest }, async ({ body, replay }) => [body, await replay.json()])
    t.same((await post('/', SENT, JSON_TYPE)).json(), [PARSED, PARSED])
  },
)

onEach(t, 'a reader that stops early does not affect other readers', async (t, { app, post }) => {
  async function onRequest(request, reply) {
    for await (const _ of request.replay.stream()) break
    if (request.query.refuse) return reply.code(403).send()
  }
  app.post('/', { onRequest }, (request) => request.body.length)
  t.equal((await post('/?refuse=1', 'x'.repeat(900_000))).status, 403)
  t.equal((await post('/', 'x'.repeat(900_000))).text, '900000')
})

onEach(
  t,
  'a first read after parsing fails with an error that says how to opt in',
  async (t, { app, post }) => {
    app.post('/bytes', (request) => request.replay.bytes())
    app.post('/stream', (request) => request.replay.stream())
    for (const path of ['/bytes', '/stream']) {
      t.match((await post(path, 'abc')).json(), {
        statusCode: 500,
        code: 'OKAPI_BODY_CONSUMED',
        message: new RegExp(`POST ${path}.*replayBody: true`),
      })
    }
  },
)

onEach(t, 'a first read in preParsing without opt-in is an error', async (t, { app, post }) => {
  const echo = (request) => request.body
  app.post('/awaited', { preParsing: async ({ replay }) => void (await replay.bytes()) }, echo)
  app.post('/racing', { preParsing: async ({ replay }) => void outcome(replay.bytes()) }, echo)
  t.equal((await post('/awaited', 'abc')).json().code, 'OKAPI_BODY_CONSUMED')
  t.match((await post('/racing', 'abc')).text, /OKAPI_BODY_CONSUMED|^abc$/)
})

onEach(
  t,
  'a body that an earlier hook consumed is an error, not an empty body',
  async (t, { app, post }) => {
    app.addHook('onRequest', async (request) => void (await buffer(request.raw)))
    app.addContentTypeParser('image/png', async () => null)
    app.post('/', KEEP, (request) => outcome(request.replay.bytes()))
    t.equal((await post('/', 'abc', { 'content-type': 'image/png' })).text, 'OKAPI_BODY_CONSUMED')
  },
)

onEach(t, 'after the response, replaying an unread body is an error', async (t, { app, post }) => {
  const read = signal()
  const onRequest = (_request, reply) => void reply.code(401).send()
  const onResponse = async (request) => read.resolve(outcome(request.replay.bytes()))
  app.post('/', { ...KEEP, onRequest, onResponse }, () => 'unreached')
  t.equal((await post('/', 'abc')).status, 401)
  t.equal(await read, 'OKAPI_REPLAY_TOO_LATE')
})

onEach(
  t,
  'the replaced request.raw has the properties of the original',
  async (t, { app, post, transport }) => {
    const tag = Symbol('tag')
    app.addHook('onRequest', async ({ raw }) => void Object.assign(raw, { user: 'ann', [tag]: 1 }))
    app.post('/', KEEP, ({ raw, ip, headers }) => {
      raw.url += '&b'
      return [raw.user, raw[tag], raw.method, raw.url, raw.httpVersion, ip, headers['content-type']]
    })
    const version = transport.kind === 'http2' ? '2.0' : '1.1'
    const expected = ['ann', 1, 'POST', '/?a&b', version, '127.0.0.1', 'text/plain']
    t.same((await post('/?a', 'abc')).json(), expected)
  },
)

onEach(
  t,
  'stream() yields bytes before the body has ended',
  async (t, { app, open }) => {
    const first = signal()
    const onRequest = async ({ replay }) => first.resolve(await once(replay.stream(), 'data'))
    app.post('/', { onRequest }, () => 'done')
    const { upload } = await open('/', { 'content-type': 'text/plain' }, 6)
    upload.write('abc')
    t.equal(String(await first), 'abc')
    await once(upload.end('def'), 'response')
  },
  { only: SOCKETS },
)

onEach(
  t,
  'the body is not buffered before the first read',
  async (t, { app, post }) => {
    let original
    app.addHook('onRequest', async ({ raw }) => {
      original = raw
    })
    app.addContentTypeParser('image/png', async () => null)
    app.post('/', KEEP, async ({ replay }) => {
      await new Promise((resolve) => setTimeout(resolve, 20))
      return [original.readableDidRead, await replay.text()]
    })
    t.same((await post('/', 'abc', { 'content-type': 'image/png' })).json(), [false, 'abc'])
  },
  { only: SOCKETS },
)

onEach(
  t,
  'after the response, a body that is still arriving is an error for new readers only',
  async (t, { app, open }) => {
    const late = signal()
    let early
    function onRequest({ replay }, reply) {
      early = replay.text()
      reply.send('early')
      late.resolve(Promise.all([replay.bytes(), buffer(replay.stream())].map(outcome)))
    }
    app.post('/', { ...KEEP, onRequest }, () => 'unreached')
    const { upload } = await open('/', { 'content-type': 'text/plain' }, 6)
    upload.write('abc')
    t.same(await late, ['OKAPI_REPLAY_TOO_LATE', 'OKAPI_REPLAY_TOO_LATE'])
    upload.end('def')
    t.equal(await early, 'abcdef')
  },
  { only: SOCKETS },
)

onEach(
  t,
  'without opt-in, a first read after the response fails, except under inject',
  async (t, { app, post, transport }) => {
    const read = signal()
    const onRequest = (_request, reply) => void reply.code(401).send()
    const onResponse = async (request) => read.resolve(outcome(request.replay.bytes()))
    app.post('/', { onRequest, onResponse }, () => 'unreached')
    await post('/', 'abc')
    // Node has discarded the body of a real request. That of `inject` is still there, and whole.
    t.equal(await read, transport.kind === 'inject' ? 'abc' : 'OKAPI_BODY_CONSUMED')
  },
)
