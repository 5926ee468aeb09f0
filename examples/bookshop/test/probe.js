// Preloaded into the bookshop's server by process.js, to answer questions from inside it.
import { subscribe } from 'node:diagnostics_channel'
import { existsSync, readdirSync, readlinkSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

let app
/** What was open before Fastify: the standard streams, and libsql's files and signal sockets. */
let inherited
subscribe('fastify.initialization', ({ fastify }) => {
  app = fastify
  inherited = descriptors()
})

/** The open files and sockets. Only Linux lists them. */
function descriptors() {
  if (!existsSync('/proc/self/fd')) return []
  return readdirSync('/proc/self/fd')
    .map((fd) => `/proc/self/fd/${fd}`)
    .filter(existsSync)
    .map((path) => readlinkSync(path))
    .filter((target) => /^(socket:|\/(?!dev\/))/.test(target))
}

const opened = () => descriptors().filter((target) => !inherited.includes(target))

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
    const open = opened()
    await collect()
    const { heapUsed, external, rss } = process.memoryUsage()
    return { inUse: heapUsed + external, rss, open, stats: app.outputCache.stats() }
  },
  async close() {
    await app.close()
    await setTimeout(100)
    const active = process.getActiveResourcesInfo().filter((kind) => kind !== 'PipeWrap')
    return [...active, ...opened()]
  },
}

process.on('message', async (question) => process.send(await ANSWERS[question]()))
