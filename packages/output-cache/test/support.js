import { setTimeout } from 'node:timers/promises'
import outputCache from '@fastify-okapi/output-cache'
import Fastify from 'fastify'
import cacheControl from '#cache-control'

export async function appWith(t, options, serverOptions) {
  const app = Fastify(serverOptions)
  t.teardown(() => app.close())
  await app.register(cacheControl)
  await app.register(outputCache, options)
  return app
}

/** Declares a cached route whose body counts the runs of its handler, unless that returns another body. */
export function counted(app, url, cache, handler, options) {
  const route = { runs: 0 }
  app.get(url, { ...options, config: { cache, ...options?.config } }, async (request, reply) => {
    const run = ++route.runs
    return (await handler?.(request, reply, run)) ?? `run ${run}`
  })
  return route
}

/** Lets a test move `Date.now`, which is all that freshness goes by. */
export function clock(t) {
  const { now } = Date
  let offset = 0
  Date.now = () => now() + offset
  t.teardown(() => {
    Date.now = now
  })
  return (seconds) => {
    offset += seconds * 1000
  }
}

export function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { opened, open }
}

/** Waits for something that happens after a response, and fails if it does not within 10 s. */
export async function until(condition) {
  for (let round = 0; round < 2000; round++) {
    if (await condition()) return
    await setTimeout(5)
  }
  throw new Error(`Never happened: ${condition}`)
}

export const getter = (app) => (url, headers) => app.inject({ url, headers })
export const statusOf = (response) => response.headers['cache-status']
