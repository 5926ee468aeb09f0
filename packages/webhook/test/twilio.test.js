import { once } from 'node:events'
import { get } from 'node:http'
import formbody from '@fastify/formbody'
import websocket from '@fastify/websocket'
import { verifyWebhook, webhooks } from '@fastify-okapi/webhook'
import Fastify from 'fastify'
import t from 'tap'
import twilio from 'twilio'
import { BASE_URL, FORM, MISMATCH, receiver } from './support.js'

const signed = (url, fields = {}, algorithm = undefined) => ({
  'x-twilio-signature': twilio.getExpectedTwilioSignature('token', url, fields, algorithm),
})

/** The outcome of a GET of `target`, when Twilio signed `url`. */
async function outcome(t, baseUrl, url, target) {
  const { app, log } = receiver('twilio', { secret: 'token', baseUrl })
  t.teardown(() => app.close())
  await app.listen({ host: '127.0.0.1', port: 0 })
  const status = await statusOf(app, target, signed(url))
  return status === 401 ? JSON.parse(log.at(-1)).reason : status
}

/** Sends `path` as it is written. `inject` and `fetch` would escape some of it. */
async function statusOf(app, path, headers) {
  const { port } = app.server.address()
  const request = get({ host: '127.0.0.1', port, path, headers, agent: false })
  const [response] = await Promise.race([once(request, 'response'), once(request, 'upgrade')])
  response.socket.destroy()
  return response.statusCode
}

t.test(
  "Twilio: the URL and a form's fields are signed, and unsigned content is rejected",
  async (t) => {
    const { app, send } = receiver('twilio', { secret: 'token', baseUrl: `${BASE_URL}/app/` })
    await app.register(formbody)
    const path = '/sms?to=a%20b&q=1'
    const url = `${BASE_URL}/app${path}`
    const form = 'To=%2B44+1&Body=+caf%C3%A9%0A&Media=b&Media=a&body='
    const fields = { To: '+44 1', Body: ' café\n', Media: ['b', 'a'], body: '' }
    const post = (headers, body = form, target = path) =>
      send({ 'content-type': `${FORM}; charset=UTF-8`, ...headers }, body, target)

    t.equal(await post(signed(url, fields)), 200)
    t.equal(await post(signed(url, fields, 'HMAC_SHA256')), 200)
    t.equal(await post(signed(url, fields), `${form}&admin=1`), MISMATCH)
    t.equal(await post(signed(url, fields), form, `${path}&admin=1`), MISMATCH)
    t.equal(await post(signed(url, { ...fields, Body: 'café' })), MISMATCH)
    const latin1 = { 'content-type': `${FORM}; charset=latin1` }
    t.equal(await post({ ...signed(url, fields), ...latin1 }), MISMATCH)
    const notUtf8 = Buffer.from('Body=\xff', 'latin1')
    t.equal(await post(signed(url, { Body: '\ufffd' }), notUtf8), MISMATCH)
    const json = { 'content-type': 'application/json' }
    t.equal(await post({ ...signed(url), ...json }, '{"unsigned":1}'), MISMATCH)
  },
)

t.test(
  'Twilio: the signed URL may have a port, but never has credentials or a fragment',
  async (t) => {
    const cases = [
      ['https://shop.example', 'https://shop.example', 200],
      ['https://shop.example', 'https://shop.example:443', 200],
      ['http://shop.example', 'http://shop.example:80', 200],
      ['https://shop.example:8443', 'https://shop.example:8443', 200],
      ['https://shop.example:8443', 'https://shop.example', 200],
      ['https://user:password@shop.example#rc=2', 'https://shop.example', 200],
      ['https://shop.example', 'https://shop.example:8443', MISMATCH],
      ['https://shop.example', 'http://shop.example', MISMATCH],
    ]
    for (const [baseUrl, origin, expected] of cases) {
      t.equal(await outcome(t, baseUrl, `${origin}/sms`, '/sms'), expected, `${baseUrl}, ${origin}`)
    }
  },
)

t.test('Twilio: the signed URL of the root path needs no trailing slash', async (t) => {
  t.equal(await outcome(t, BASE_URL, `${BASE_URL}?a=1`, '/?a=1'), 200)
  t.equal(await outcome(t, `${BASE_URL}/sms`, `${BASE_URL}/sms`, '/'), 200)
  t.equal(await outcome(t, BASE_URL, `${BASE_URL}/sms`, '/sms/'), MISMATCH)
  t.equal(await outcome(t, BASE_URL, `${BASE_URL}/sms/`, '/sms'), MISMATCH)
})

t.test("Twilio: a part of the signed URL cannot be moved into a form's first field", async (t) => {
  const { app, send } = receiver('twilio', { secret: 'token', baseUrl: BASE_URL })
  await app.register(formbody)
  const signature = signed(`${BASE_URL}/sms/status?a=1&b=2`, { Body: 'hi' })
  const post = (target, moved) =>
    send({ 'content-type': FORM, ...signature }, `=${encodeURIComponent(moved)}&Body=hi`, target)

  t.equal(await post('/sms/status?a=1&b=2', ''), 200)
  t.equal(await post('/', '/sms/status?a=1&b=2'), MISMATCH)
  t.equal(await post('/sms', '/status?a=1&b=2'), MISMATCH)
  t.equal(await post('/sms/status', '?a=1&b=2'), MISMATCH)
  t.equal(await post('/sms/status?a=1', '&b=2'), MISMATCH)
})

t.test(
  'Twilio: a query may be escaped differently than it was signed, if its values are the same',
  async (t) => {
    const cases = [
      ["Body=it's+here", "Body=it's+here", 200],
      ['Body=it%27s+here', 'Body=it%27s+here', 200],
      ["Body=it's+here", 'Body=it%27s+here', 200],
      ["Body=it's%20(here)!", 'Body=it%27s+%28here%29%21', 200],
      ['a=1&b=2', 'a=1%26b=2', MISMATCH],
      ['a=1&b=2', 'a%3D1&b=2', MISMATCH],
      ['a=%20', 'a=%2520', MISMATCH],
      // Fastify leaves a value as it is written if any of it does not decode.
      ["a=5%'", 'a=5%%27', MISMATCH],
      ['a=%E9%20b', 'a=%E9+b', MISMATCH],
      ['a=%E9+b', 'a=%E9+b', 200],
      ['a=1+2', 'a=1%2B2', MISMATCH],
      ['a=1%202', 'a=1%2B2', MISMATCH],
      ["a='", `a=%27${'&'.repeat(1000)}admin=1`, MISMATCH],
    ]
    for (const [signedQuery, sent, expected] of cases) {
      const url = `${BASE_URL}/sms?${signedQuery}`
      t.equal(await outcome(t, BASE_URL, url, `/sms?${sent}`), expected, sent.slice(0, 30))
    }
  },
)

t.test('Twilio: a WebSocket handshake is signed with its wss URL', async (t) => {
  const app = Fastify()
  t.teardown(() => app.close())
  await app.register(websocket)
  app.addHook('onRequest', verifyWebhook(webhooks.twilio({ secret: 'token', baseUrl: BASE_URL })))
  let opened = 0
  app.get('/media', { websocket: true }, () => opened++)
  await app.listen({ host: '127.0.0.1', port: 0 })
  const handshake = (url) =>
    statusOf(app, '/media', {
      ...signed(url),
      connection: 'Upgrade',
      upgrade: 'WebSocket',
      'sec-websocket-version': '13',
      'sec-websocket-key': btoa('sixteen bytes ..'),
    })

  t.equal(await handshake('wss://shop.example/media'), 101)
  t.equal(await handshake('wss://shop.example/media/'), 101)
  t.equal(await handshake('wss://shop.example/other'), 401)
  t.equal(await handshake('https://shop.example/media'), 401)
  t.equal(await statusOf(app, '/media', signed('wss://shop.example/media')), 401)
  t.equal(opened, 2)
})

t.test("every query encoding that Twilio's SDK accepts verifies", async (t) => {
  const cases = [
    ['a=x%2Cy', 'a=x,y'],
    ['to=%2B44&at=a%40b%3Ac%2Fd', 'to=%2b44&at=a@b:c/d'],
    ['a=1&a=3&b=2', 'a=1&b=2&a=3'],
    ['flag=&a=A', 'flag&&a=%41'],
    ['a=it%27s+%22so%22', `a=it's+"so"`],
  ]
  for (const [signedQuery, sent] of cases) {
    const url = `${BASE_URL}/sms?${signedQuery}`
    const signature = signed(url)['x-twilio-signature']
    t.ok(twilio.validateRequest('token', signature, `${BASE_URL}/sms?${sent}`, {}), 'the SDK')
    t.equal(await outcome(t, BASE_URL, url, `/sms?${sent}`), 200, sent)
  }
  t.equal(await outcome(t, BASE_URL, `${BASE_URL}/sms?a=1&a=2`, '/sms?a=2&a=1'), MISMATCH)
  t.equal(await outcome(t, BASE_URL, `${BASE_URL}/sms?a=x%23y`, '/sms?a=x#y'), MISMATCH)
})

t.test('Twilio: bodySHA256 is checked even if its name is escaped', async (t) => {
  const hash = twilio.getExpectedBodyHash('{}')
  const url = `${BASE_URL}/sms?bodySHA256=${hash}`
  t.equal(await outcome(t, BASE_URL, url, `/sms?body%53HA256=${hash}`), MISMATCH)
})
