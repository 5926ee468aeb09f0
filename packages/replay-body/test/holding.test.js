import { setImmediate as turn } from 'node:timers/promises'
import { holdForBody } from '@fastify-okapi/replay-body/internal'
import t from 'tap'
import { onEach, SOCKETS, signal, TEXT_TYPE } from './transports.js'

const plugin = false
const hold = (request, reply, done) => holdForBody(request, reply, done)

onEach(
  t,
  'holdForBody reads the body without the plugin, and the parser still gets it',
  async (t, { app, post, transport }) => {
    let seen
    function look(request, reply, done) {
      holdForBody(request, reply, (error, body) => {
        seen = String(body)
        done(error)
      })
    }
    const handler = ({ body, raw }, reply) => ({ body, original: raw === reply.raw.req })
    app.post('/', { onRequest: look }, handler)
    app.post('/later', { onRequest: [hold, () => turn(), look] }, handler)
    app.post('/refused', { onRequest: [hold, (_, reply) => void reply.code(401).send()] }, handler)
    for (const size of [0, 1, 10_000, 500_000]) {
      const sent = 'x'.repeat(size)
      t.equal((await post('/refused', sent)).status, 401)
      for (const path of ['/', '/later']) {
        const { body, original } = (await post(path, sent)).json()
        t.ok(body === sent && seen === sent, `${size} bytes to ${path}`)
        if (size > 0) t.equal(original, transport.kind === 'http1', 'only HTTP/1 keeps request.raw')
      }
    }
  },
  { plugin },
)

onEach(
  t,
  'holdForBody fails for a body that is too large or already parsed',
  async (t, { app, post }) => {
    app.post('/', { bodyLimit: 3, onRequest: hold }, () => 'unreached')
    app.post('/late', { preHandler: hold }, () => 'unreached')
    t.equal((await post('/late', 'abcd')).json().code, 'OKAPI_BODY_CONSUMED')
    t.equal((await post('/', 'abcd')).status, 413)
  },
  { plugin },
)

onEach(
  t,
  'holdForBody fails for a body that is cut short',
  async (t, { app, open }) => {
    const arrived = signal()
    const result = signal()
    const onRequest = (request, reply) =>
      arrived.resolve(holdForBody(request, reply, result.resolve))
    app.post('/', { onRequest }, () => 'unreached')
    const { upload, drop } = await open('/', TEXT_TYPE, 100)
    upload.write('part')
    await arrived
    drop()
    t.equal((await result).status, 400)
  },
  { plugin, only: SOCKETS },
)
