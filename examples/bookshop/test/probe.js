// Preloaded into the bookshop's server by process.js, to answer questions from inside it.
import { subscribe } from 'node:diagnostics_channel'
import { setTimeout } from 'node:timers/promises'
import { watchLeftovers } from '../../../test/support/leftovers.js'

let app
let leftovers
// What was open before Fastify is not counted: the standard streams, and libsql's files and sockets.
subscribe('fastify.initialization', ({ fastify }) => {
  app = fastify
  leftovers = watchLeftovers()
})

/** Buffers and libsql's statements are freed some time after a collection. */
async function collect() {
  for (let round = 0; round < 3; round++) {
    globalThis.gc()
    await setTimeout(20)
  }
}

const ANSWERS = {
  async usage() {
    // Counted first, as a collection would close a forgotten file handle.
    const open = leftovers.descriptors()
    await collect()
    const { heapUsed, external, rss } = process.memoryUsage()
    return { inUse: heapUsed + external, rss, open, stats: app.outputCache.stats() }
  },
  timers: () => leftovers.timers(),
  async close() {
    await app.close()
    const timers = await leftovers.timers()
    // A connection takes a moment to end.
    await setTimeout(100)
    const active = process.getActiveResourcesInfo().filter((kind) => kind !== 'PipeWrap')
    return [...timers, ...active, ...leftovers.descriptors()]
  },
}

process.on('message', async (question) => process.send(await ANSWERS[question]()))
