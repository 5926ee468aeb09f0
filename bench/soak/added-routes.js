// The bookshop has no streams and only one webhook. The soak preloads this file to add more.
import { subscribe } from 'node:diagnostics_channel'
import { setTimeout } from 'node:timers/promises'
import { events, jsonLines, verifyWebhook } from 'fastify-okapi'
import { WEBHOOKS } from './webhooks.js'

function* rows() {
  for (let id = 0; id < 2000; id++) yield { id, note: 'x'.repeat(200) }
}

async function* ticks(signal) {
  for (;;) yield await setTimeout(20, { data: 'tick' }, { signal })
}

async function routes(scope) {
  scope.get('/soak/lines', () => jsonLines(rows))
  scope.get('/soak/events', () => events(ticks, { heartbeat: '10ms' }))
  scope.get('/soak/blob', () => new Blob([Buffer.alloc(400_000)]))
  for (const [name, { scheme }] of Object.entries(WEBHOOKS)) {
    const onRequest = verifyWebhook(scheme)
    scope.post(`/soak/webhooks/${name}`, { onRequest }, ({ body }) => body.note.length)
  }
}

subscribe('fastify.initialization', ({ fastify }) => {
  // The shop's API is a scope that is opened after Okapi has loaded.
  fastify.addHook('onRegister', (scope, { prefix }) => {
    if (prefix === '/api') scope.register(routes)
  })
})
