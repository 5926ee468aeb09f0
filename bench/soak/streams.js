// A client of the streams that added-routes.js adds to the shop.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { pick } from './ledger.js'

/** Stalls on a stream, and then leaves or reads it whole. The events never end. */
export async function streamReader({ origin }) {
  const kind = pick(['lines', 'events', 'blob'])
  const request = http.get(`${origin}/api/soak/${kind}`, { agent: false })
  const [response] = await once(request, 'response')
  assert.equal(response.statusCode, 200)
  await setTimeout(Math.random() * 100)
  if (kind === 'events' || Math.random() < 0.5) return void response.destroy()
  const body = await text(response)
  if (kind === 'lines') assert.equal(body.split('\n').length - 1, 2000)
  else assert.equal(body.length, 400_000)
}
