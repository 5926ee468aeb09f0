// Runs the programs of docs/reference/webhook.md as they are written there.
import { createHmac, generateKeyPairSync, sign } from 'node:crypto'
import { readFileSync } from 'node:fs'
import t from 'tap'
import ts from 'typescript'
import { now } from './support.js'

const MANUAL = readFileSync(new URL('../../../docs/reference/webhook.md', import.meta.url), 'utf8')
const hex = (secret, text) => createHmac('sha256', secret).update(text).digest('hex')

/** Runs the first program under a heading, and returns its variable `name`. */
async function run(heading, name) {
  const [, source] = MANUAL.split(`\n## ${heading}\n`)[1].match(/```ts\n(.*?)```/s)
  const code = ts
    .transpile(`${source}\nexport default ${name}`, { module: 'esnext', target: 'esnext' })
    .replace("'fastify'", JSON.stringify(import.meta.resolve('fastify')))
    .replace("'fastify-okapi'", JSON.stringify(import.meta.resolve('@fastify-okapi/webhook')))
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default
}

async function serve(t, heading, path, env) {
  Object.assign(process.env, env)
  const app = await run(heading, 'app')
  t.teardown(() => app.close())
  const url = (await app.listen({ host: '127.0.0.1', port: 0 })) + path
  const post = (body, headers) =>
    fetch(url, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
    })
  return { url, post }
}

t.test("the Zoom program answers Zoom's URL validation, and only when it is signed", async (t) => {
  const { post } = await serve(t, "Another provider's HMAC: Zoom", '/hooks/zoom', {
    ZOOM_SECRET_TOKEN: 'zoom',
  })
  const deliver = (body, time = now()) =>
    post(body, {
      'x-zm-request-timestamp': time,
      'x-zm-signature': `v0=${hex('zoom', `v0:${time}:${body}`)}`,
    })
  const validation = '{"payload":{"plainToken":"abc"},"event":"endpoint.url_validation"}'
  t.same(await (await deliver(validation)).json(), {
    plainToken: 'abc',
    encryptedToken: hex('zoom', 'abc'),
  })
  t.same(await (await deliver('{"event":"meeting.started"}')).json(), {
    received: 'meeting.started',
  })
  t.equal((await post(validation)).status, 401)
  t.equal((await deliver(validation, now() - 400)).status, 401)
})

t.test('the Meta program answers the unsigned handshake, and guards the deliveries', async (t) => {
  const env = { META_VERIFY_TOKEN: 'token', META_APP_SECRET: 'meta' }
  const { url, post } = await serve(t, 'An unsigned handshake: Meta', '/hooks/meta', env)
  const query = 'hub.mode=subscribe&hub.challenge=42&hub.verify_token=token'
  const response = await fetch(`${url}?${query}`)
  t.equal(await response.text(), '42')
  t.match(response.headers.get('content-type'), /^text\/plain/)
  for (const wrong of [
    '',
    `${query}s`,
    `${query}&hub.verify_token=token`,
    query.replace('=sub', '=unsub'),
  ]) {
    t.equal((await fetch(`${url}?${wrong}`)).status, 403, wrong)
  }
  t.equal((await post('{}', { 'x-hub-signature-256': `sha256=${hex('meta', '{}')}` })).status, 200)
  t.equal((await post('{}')).status, 401)
})

t.test('the custom program verifies an RSA signature', async (t) => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 })
  const BANK_PUBLIC_KEY = publicKey.export({ type: 'spki', format: 'pem' })
  const { post } = await serve(t, 'Any other scheme', '/hooks/bank', { BANK_PUBLIC_KEY })
  const headers = {
    'x-signature': sign('sha256', Buffer.from('{}'), privateKey).toString('base64'),
  }
  t.equal((await post('{}', headers)).status, 200)
  t.equal((await post('[]', headers)).status, 401)
  t.equal((await post('{}', { 'x-signature': '!' })).status, 401)
  t.equal((await post('{}')).status, 401)
})

t.test('the testing program sends a delivery that passes', async (t) => {
  t.equal((await run('Test a route', 'response')).statusCode, 200)
})
