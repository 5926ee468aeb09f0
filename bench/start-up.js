// Import time, and start-up time and memory with 1,000 routes. Each run is a fresh process.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { heading, median, row } from './figures.js'
import { Order, Search } from './payloads.js'

const ROUTES = 1000
const RUNS = 21
const SIDES = ['stock', 'okapi', 'cached']

async function startOnce(side) {
  const began = performance.now()
  const { default: Fastify } = await import('fastify')
  const okapi = side !== 'stock' && (await import('fastify-okapi'))
  const imported = performance.now()

  const app = Fastify()
  if (okapi) await app.register(okapi.default)
  const handler = async () => 'ok'
  // No two routes have the same schema, so none is compiled only once.
  const own = (schema, n) => ({
    ...schema,
    properties: { ...schema.properties, [`extra${n}`]: { type: 'string' } },
  })
  for (let n = 0; n < ROUTES; n += 2) {
    const config = side === 'cached' ? { cache: okapi.publicCache(10) } : {}
    app.get(
      `/things${n}/:id`,
      { schema: { querystring: own(Search, n), response: { 200: own(Order, n) } }, config },
      handler,
    )
    app.put(`/things${n}/:id`, { schema: { body: own(Order, n) } }, handler)
  }
  await app.ready()
  const ready = performance.now()
  globalThis.gc()
  const { heapUsed, rss } = process.memoryUsage()
  await app.close()
  return [imported - began, ready - began, heapUsed / 2 ** 20, rss / 2 ** 20]
}

const [side] = process.argv.slice(2)
if (side) console.log(JSON.stringify(await startOnce(side)))
else {
  const run = (name) =>
    JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), name]),
    )
  const runs = Array.from({ length: RUNS }, () => SIDES.map(run))
  heading(`${ROUTES} routes`, 'Stock', 'With Okapi', 'And a cache policy on each GET')
  for (const [index, title] of [
    'Imports, ms',
    'Ready, with imports, ms',
    'Heap, MiB',
    'Resident, MiB',
  ].entries()) {
    const [stock, ...others] = SIDES.map((_, which) => median(runs.map((all) => all[which][index])))
    row(
      title,
      stock.toFixed(0),
      ...others.map((figure) => `${figure.toFixed(0)} (${(figure / stock).toFixed(2)})`),
    )
  }
}
