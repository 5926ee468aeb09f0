// Floods an app's output cache in several ways, each in a process of its own, and prints the memory
// that stays in use (heap and buffers, after a collection) against the store's `maxBytes`.
//
//   node bench/cache-memory.js [MiB]
import { execFileSync } from 'node:child_process'
import http from 'node:http'
import Fastify from 'fastify'
import cacheControl, { publicCache, serverCache } from 'fastify-okapi/cache-control'
import outputCache, { memoryStore } from 'fastify-okapi/output-cache'

const MIB = 1024 * 1024
const [, script, size = '16', chosen] = process.argv
const maxBytes = Number(size) * MIB

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

const tenantOf = (request) => request.headers.authorization

/** `bytes` is less than one request leaves behind, so that each flood overflows the store. */
const FLOODS = {
  'distinct URLs': { bytes: 1200 },
  'long URLs': { bytes: 4000, path: 'p'.repeat(8000) },
  'many tags': {
    bytes: 8000,
    answer: (id, reply) => void reply.cacheTags(...times(50, (n) => `${id}-${n}`)),
  },
  'many headers': {
    bytes: 2500,
    answer: (id, reply) => void times(50, (n) => reply.header(`x-${n}`, `value-${id}-${n}`)),
  },
  'distinct header names': {
    bytes: 2500,
    answer: (id, reply) => void times(50, (n) => reply.header(`x-${id}-${n}`, `value-${id}-${n}`)),
  },
  'small buffers': { bytes: 1200, answer: (id) => Buffer.from(id) },
  'slices of wide text': { bytes: 8000, answer: (id) => `€${id.padEnd(10_000)}`.slice(1) },
  '10,000 tenants': {
    tenants: 10_000,
    cache: serverCache('1h', {
      key: tenantOf,
      tags: (request) => [`projects:${tenantOf(request)}`],
    }),
    answer: (_id, reply) => tenantOf(reply.request).padEnd(2048),
  },
  'purges of distinct tags': {
    bytes: 1200,
    answer: (id, reply) => reply.server.outputCache.invalidate(...times(10, (n) => `${id}-${n}`)),
  },
}

function inUse() {
  // Buffers are freed in the background, and the second collection waits for that.
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

async function measure({ bytes, tenants, path = '', cache = publicCache('1h'), answer }) {
  const app = Fastify()
  await app.register(cacheControl)
  await app.register(outputCache, { store: memoryStore({ maxBytes }) })
  app.get('/*', { config: { cache } }, async (request, reply) => {
    return (await answer?.(request.url.slice(-8), reply)) ?? 'ok'
  })
  await app.listen({ host: '127.0.0.1', port: 0 })
  const target = { host: '127.0.0.1', port: app.server.address().port }
  const get = (id) =>
    new Promise((resolve, reject) => {
      const name = String(id).padStart(8, '0')
      const options = tenants
        ? { ...target, path: '/projects', headers: { authorization: name } }
        : { ...target, path: `/${path}${name}` }
      http.get(options, (response) => response.resume().on('end', resolve)).on('error', reject)
    })
  async function flood(count, idOf) {
    for (let sent = 0; sent < count; sent += 16) {
      await Promise.all(times(16, (n) => get(idOf(sent + n))))
    }
  }

  // The code that V8 compiles meanwhile is not the cache's memory.
  await flood(500, (n) => n % 50)
  const before = inUse()
  await flood(tenants ?? maxBytes / bytes, (n) => n)
  const added = inUse() - before
  await app.close()
  return { stored: app.outputCache.stats().stored, added }
}

if (chosen) {
  console.log(JSON.stringify(await measure(FLOODS[chosen])))
} else {
  const rows = Object.keys(FLOODS).map((flood) => {
    const output = execFileSync(process.execPath, ['--expose-gc', script, size, flood])
    const { stored, added } = JSON.parse(output)
    const share = `${Math.round((100 * added) / maxBytes)}%`
    return { flood, stored, 'MiB in use': Number((added / MIB).toFixed(1)), 'of maxBytes': share }
  })
  console.table(rows)
}
