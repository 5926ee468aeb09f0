// Server CPU per request, beside each workload's baseline. Arguments: the workloads to run.
import { deepStrictEqual } from 'node:assert'
import { Redis } from 'ioredis'
import { NEEDS_REDIS, startRedis } from '../test/support/redis.js'
import { pinToCores, startContender } from './contender.js'
import { heading, median, range, row } from './figures.js'
import { WORKLOADS, workloadNamed } from './workloads.js'

/** Two processes of the same code differ by a few percent for as long as they live, so pairs repeat. */
const PAIRS = Number(process.env.PAIRS ?? 5)
const ROUNDS = Number(process.env.ROUNDS ?? 4)
/** In a round, the two sides take this many turns each. */
const SLICES = 10
const WARM_UP_ROUNDS = 5

/** Their values differ by nature, so only their presence is compared. */
const VOLATILE = ['age', 'date', 'etag']
const FRAMING = ['content-length', 'transfer-encoding']

/**
 * A full garbage collection in an idle process makes `process.nextTick` about four times slower from
 * then on, with or without Okapi. Whether one falls into start-up depends on the heap's size, and
 * moves a result by several percent. These flags prevent it on both sides.
 */
const NO_IDLE_COLLECTION = ['--initial-old-space-size=64', '--no-memory-reducer']

const command = [...pinToCores(), ...NO_IDLE_COLLECTION]

async function describe(contender, { comparesStatusOnly, extraHeaders = [] }) {
  const response = await contender.sample()
  const body = await response.text()
  if (comparesStatusOnly) return { status: response.status }
  const headers = [...response.headers]
    .filter(([name]) => !FRAMING.includes(name) && !extraHeaders.includes(name))
    .map(([name, value]) => (VOLATILE.includes(name) ? name : `${name}: ${value}`))
  return { status: response.status, headers, body }
}

/** Each side's CPU time for one request. */
async function round(sides, { slice = 1000 }) {
  const before = await Promise.all(sides.map((side) => side.cpuTime()))
  for (let turn = 0; turn < SLICES; turn++) {
    for (const side of turn % 2 ? sides.toReversed() : sides) await side.send(slice)
  }
  const after = await Promise.all(sides.map((side) => side.cpuTime()))
  return after.map((time, index) => (time - before[index]) / (SLICES * slice))
}

async function measure(name, workload) {
  const costs = { baseline: [], okapi: [] }
  for (let pair = 0; pair < PAIRS; pair++) {
    const sides = await Promise.all(
      Object.keys(costs).map((side) => startContender(name, side, { command })),
    )
    for (let count = -WARM_UP_ROUNDS; count < ROUNDS; count++) {
      const [baseline, okapi] = await round(sides, workload)
      if (count < 0) continue
      costs.baseline.push(baseline)
      costs.okapi.push(okapi)
    }
    deepStrictEqual(await describe(sides[1], workload), await describe(sides[0], workload))
    await Promise.all(sides.map((side) => side.stop()))
  }
  const ratios = costs.baseline.map((cost, index) => cost / costs.okapi[index])
  const micro = (side) => `${median(costs[side]).toFixed(1)} µs`
  row(
    workload.title,
    micro('baseline'),
    micro('okapi'),
    median(ratios).toFixed(3),
    range(ratios),
    workload.targets?.clock ?? '',
  )
}

async function measureOnRedis(name, workload) {
  if (NEEDS_REDIS.skip) return console.log(NEEDS_REDIS.skip)
  let stop
  const { url } = await startRedis({ teardown: (teardown) => (stop = teardown) })
  try {
    process.env.REDIS_URL = url
    await measure(name, workload)
    const requests = PAIRS * (WARM_UP_ROUNDS + ROUNDS) * SLICES * workload.slice
    const client = new Redis(url)
    const calls = [
      ...(await client.info('commandstats')).matchAll(/cmdstat_eval(?:sha)?:calls=(\d+)/g),
    ]
    client.disconnect()
    const trips = calls.reduce((sum, [, count]) => sum + Number(count), 0) / requests
    console.log(`\nRound trips to Redis for each hit: ${trips.toFixed(2)}`)
  } finally {
    await stop()
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WORKLOADS)
heading('Workload', 'Baseline', 'Okapi', 'Speed', 'Range', 'Target')
for (const name of names) {
  const workload = workloadNamed(name)
  await (workload.needsRedis ? measureOnRedis : measure)(name, workload)
}
