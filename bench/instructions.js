// The instructions that a server runs for one request, beside each workload's baseline. The count
// repeats to about 1%, on a busy machine too. It needs valgrind, and a minute for each side.
//
//   node bench/instructions.js [workload...] [--side baseline|okapi] [--top 40]
import { parseArgs } from 'node:util'
import { prepareCallgrind } from './callgrind.js'
import { startContender } from './contender.js'
import { heading, row } from './figures.js'
import { WORKLOADS, workloadNamed } from './workloads.js'

/** By then V8 has optimized all that it will. */
const WARM_UP = 20_000
const COUNTED = 4000
const ATTEMPTS = 6
/** The largest share of a count that V8's compiler may have. */
const MOST_COMPILING = 0.002

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { side: { type: 'string' }, top: { type: 'string', default: '0' } },
})

const totalOf = (costs) => costs.reduce((sum, [, cost]) => sum + cost, 0)

/** V8 sometimes optimizes functions again long after the warm-up. Such a count is repeated. */
async function countSteadyState(callgrind, server) {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const costs = await callgrind.count(
      server.pid,
      () => server.send(200),
      () => server.send(COUNTED),
    )
    const compiling = [...costs].filter(([owner]) => owner.includes('compiler::'))
    if (totalOf(compiling) <= MOST_COMPILING * totalOf([...costs])) return costs
  }
  throw new Error(`V8 was compiling during each of ${ATTEMPTS} counts`)
}

async function countSide(name, side) {
  const callgrind = prepareCallgrind()
  const server = await startContender(name, side, { command: callgrind.command, connections: 1 })
  try {
    await server.send(WARM_UP)
    const costs = await countSteadyState(callgrind, server)
    const ranked = [...costs].sort(([, a], [, b]) => b - a)
    for (const [owner, cost] of ranked.slice(0, Number(options.top))) {
      console.log(`${Math.round(cost / COUNTED)}\t${owner}`)
    }
    return Math.round(totalOf(ranked) / COUNTED)
  } finally {
    await server.stop()
    callgrind.cleanUp()
  }
}

/** Those with a target, and those that `isCounted` adds without one. */
const counted = Object.keys(WORKLOADS).filter(
  (name) => WORKLOADS[name].isCounted || WORKLOADS[name].targets?.instructions,
)
const names = positionals.length > 0 ? positionals : counted
if (!options.side) heading('Workload', 'Baseline', 'Okapi', 'Speed', 'Target')
for (const name of names) {
  const { title, targets } = workloadNamed(name)
  if (options.side) {
    console.log(`${name}, ${options.side}: ${await countSide(name, options.side)} instructions`)
  } else {
    const [baseline, okapi] = await Promise.all([
      countSide(name, 'baseline'),
      countSide(name, 'okapi'),
    ])
    row(title, baseline, okapi, (baseline / okapi).toFixed(3), targets?.instructions ?? '')
  }
}
