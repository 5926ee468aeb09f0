import { createHmac, generateKeyPairSync, sign as signEd25519 } from 'node:crypto'
import { verifyWebhook, webhooks } from '@fastify-okapi/webhook'
import { sign as signGitHub } from '@octokit/webhooks-methods'
import Fastify from 'fastify'
import { Webhook } from 'standardwebhooks'
import Stripe from 'stripe'
import twilio from 'twilio'

export const BODY = '{ "note": "café €",\r\n"n": 1.0 }'
export const BASE_URL = 'https://shop.example'
export const FORM = 'application/x-www-form-urlencoded'
export const MISMATCH = 'the signature does not match'
export const now = () => Math.floor(Date.now() / 1000)

const hmac = (secret, text, encoding) => createHmac('sha256', secret).update(text).digest(encoding)
const privateKeys = new Map()

function ed25519() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519')
  const hex = Buffer.from(publicKey.export({ format: 'jwk' }).x, 'base64url').toString('hex')
  privateKeys.set(hex, privateKey)
  return hex
}

/** For each scheme: two secrets, and how its provider signs, with its own SDK where that can. */
export const PROVIDERS = {
  github: {
    sign: async (secret, body) => ({ 'x-hub-signature-256': await signGitHub(secret, body) }),
  },
  stripe: {
    timed: true,
    sign: (secret, payload, timestamp) => ({
      'stripe-signature': Stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp }),
    }),
  },
  slack: {
    timed: true,
    sign: (secret, body, time) => ({
      'x-slack-signature': `v0=${hmac(secret, `v0:${time}:${body}`, 'hex')}`,
      'x-slack-request-timestamp': `${time}`,
    }),
  },
  shopify: { sign: (secret, body) => ({ 'x-shopify-hmac-sha256': hmac(secret, body, 'base64') }) },
  standardWebhooks: {
    timed: true,
    secrets: ['first secret, as bytes', 'second secret, as bytes'].map(
      (text) => `whsec_${btoa(text)}`,
    ),
    sign: (secret, body, time) => ({
      'webhook-signature': new Webhook(secret).sign('msg_1', new Date(time * 1000), body),
      'webhook-id': 'msg_1',
      'webhook-timestamp': `${time}`,
    }),
  },
  paddle: {
    timed: true,
    sign: (secret, body, time) => ({
      'paddle-signature': `ts=${time};h1=${hmac(secret, `${time}:${body}`, 'hex')}`,
    }),
  },
  twilio: {
    options: (secret) => ({ secret, baseUrl: BASE_URL }),
    url: `/?bodySHA256=${twilio.getExpectedBodyHash(BODY)}`,
    sign(secret) {
      return {
        'x-twilio-signature': twilio.getExpectedTwilioSignature(secret, BASE_URL + this.url, {}),
      }
    },
  },
  discord: {
    timed: true,
    secrets: [ed25519(), ed25519()],
    options: (publicKey) => ({ publicKey }),
    sign: (key, body, time) => ({
      'x-signature-ed25519': signEd25519(
        null,
        Buffer.from(time + body),
        privateKeys.get(key),
      ).toString('hex'),
      'x-signature-timestamp': `${time}`,
    }),
  },
  hmac: {
    options: (secret) => ({
      secret,
      header: 'X-Sig',
      algorithm: 'sha512',
      encoding: 'base64url',
      prefix: 'v2 ',
    }),
    sign: (secret, body) => ({
      'x-sig': `v2 ${createHmac('sha512', secret).update(body).digest('base64url')}`,
    }),
  },
}

for (const provider of Object.values(PROVIDERS)) {
  provider.secrets ??= ['whsec_first-sécret', 'whsec_second-secret']
  provider.options ??= (secret) => ({ secret })
}

/** An app with one guarded route. `send` returns the status, or the reason that a 401 logged. */
export function receiver(name, secret, hookOptions, serverOptions) {
  const log = []
  const logger = { level: 'warn', stream: { write: (line) => log.push(line) } }
  const app = Fastify({ logger, ...serverOptions })
  const provider = PROVIDERS[name]
  const options = secret?.constructor === Object ? secret : provider.options(secret)
  const handled = []
  app.all('/*', { onRequest: verifyWebhook(webhooks[name](options), hookOptions) }, (request) => {
    handled.push(request.body)
    return 'handled'
  })
  async function send(headers, payload = BODY, url = provider?.url ?? '/') {
    const before = handled.length
    const response = await app.inject({
      method: 'POST',
      url,
      payload,
      headers: { 'content-type': 'application/json', ...headers },
    })
    if (response.statusCode !== 401) return response.statusCode
    const isPlain = response.body === '{"type":"about:blank","title":"Unauthorized","status":401}'
    return isPlain && handled.length === before ? JSON.parse(log.at(-1)).reason : 'a leaky 401'
  }
  return { app, send, log, handled }
}
