// The schemes of the webhook routes that added-routes.js gives the shop, and a client of them.
import assert from 'node:assert/strict'
import http from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { signWebhook, webhooks } from 'fastify-okapi'
import { expect, pick } from './ledger.js'

const secret = 'whsec_soak'
const stripe = webhooks.stripe({ secret })
const template = webhooks.hmac({
  secret: Buffer.from(secret),
  header: 'x-signature',
  signs: 'v0:{timestamp}:{body}',
  timestampHeader: 'x-timestamp',
})

/** For each route: the scheme that verifies, and how a delivery is signed. */
export const WEBHOOKS = {
  template: { scheme: template, sign: (body) => signWebhook(template, body) },
  'looked-up': {
    scheme: webhooks.stripe({ secret: () => setTimeout(5, secret) }),
    sign: (body) => signWebhook(stripe, body),
  },
  custom: {
    scheme: webhooks.custom({
      name: 'length',
      verify: ({ request, body }) => setTimeout(5, request.headers.length === String(body.length)),
    }),
    sign: (body) => ({ length: String(body.length) }),
  },
}

/** Sends a delivery that is valid, was changed after signing, has no signature, or is cut short. */
export async function deliver({ origin }) {
  const [name, { sign }] = pick(Object.entries(WEBHOOKS))
  const url = `${origin}/api/soak/webhooks/${name}`
  const note = 'x'.repeat(pick([100, 10_000, 300_000]))
  const body = JSON.stringify({ note })
  const outcome = pick(['valid', 'forged', 'unsigned', 'aborted'])
  const headers = { 'content-type': 'application/json', ...(outcome !== 'unsigned' && sign(body)) }
  if (outcome === 'aborted') {
    const request = http.request(url, { method: 'POST', headers, agent: false })
    request.on('error', () => {}).write(body.slice(0, Math.random() * body.length))
    await setTimeout(Math.random() * 20)
    return void request.destroy()
  }
  const sent = fetch(url, {
    method: 'POST',
    headers,
    body: outcome === 'forged' ? `${body} ` : body,
  })
  if (outcome === 'valid') assert.equal(Number(await expect(sent, 200)), note.length)
  else await expect(sent, 401)
}
