// Runs Node under valgrind's callgrind, which counts the instructions that a process executes.
import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'

/** These make the compiler and the garbage collector do the same work in every run. */
const REPEATABLE = [
  '--single-threaded',
  '--hash-seed=1',
  '--random-seed=1',
  '--min-semi-space-size=16',
  '--max-semi-space-size=16',
  '--no-memory-reducer',
  '--no-allocation-site-pretenuring',
]

/** `command` starts Node with counting off. `count(pid, work)` then counts one piece of work. */
export function prepareCallgrind() {
  const folder = mkdtempSync(join(tmpdir(), 'okapi-callgrind-'))
  const command = [
    'valgrind',
    '--quiet',
    '--tool=callgrind',
    '--instr-atstart=no',
    '--dump-instr=yes',
    '--dump-line=no',
    '--compress-strings=no',
    '--compress-pos=no',
    `--callgrind-out-file=${join(folder, 'dump')}`,
    process.execPath,
    ...REPEATABLE,
    '--perf-basic-prof',
    '--no-logfile-per-isolate',
    `--logfile=${join(folder, 'v8.log')}`,
  ]

  let dumps = 0
  let perfMap

  /** Returns a map from each function's name to the instructions that it ran itself. */
  async function count(pid, warmUp, work) {
    const control = (option) => promisify(execFile)('callgrind_control', [option, `${pid}`])
    // V8 always writes the addresses of its compiled functions here.
    perfMap = `/tmp/perf-${pid}.map`
    await control('--instr=on')
    await warmUp()
    await control('--zero')
    await work()
    await control('--dump')
    const dump = readFileSync(join(folder, `dump.${++dumps}`), 'latin1')
    return selfCosts(dump, readFileSync(perfMap, 'utf8'))
  }

  function cleanUp() {
    if (perfMap) rmSync(perfMap, { force: true })
    rmSync(folder, { recursive: true, force: true })
  }
  return { command, count, cleanUp }
}

function selfCosts(dump, perfMap) {
  // V8 reuses addresses, so the latest entry for an address is the right one.
  const compiled = [...perfMap.matchAll(/^(?:0x)?(\w+) (\w+) (.+)$/gm)]
    .map(([, start, size, name]) => ({
      from: Number.parseInt(start, 16),
      to: Number.parseInt(start, 16) + Number.parseInt(size, 16),
      name: name.replace(/\S*\/(?:node_modules|packages)\//, ''),
    }))
    .reverse()
  const costs = new Map()
  for (const block of dump.split('\nfn=').slice(1)) {
    const symbol = block.slice(0, block.indexOf('\n')).replace(/\(anonymous namespace\)::/g, '')
    let script
    // The line after `calls=` is the cost of the callee, which has a block of its own.
    for (const [, at, cost] of block.matchAll(/(?<!^calls=.*\n)^(0x\w+) (\d+)$/gm)) {
      let name = symbol.split(/[(']/)[0]
      if (symbol.startsWith('0x')) {
        const covers = (each) => each?.from <= Number(at) && Number(at) < each.to
        if (!covers(script)) script = compiled.find(covers)
        name = script?.name ?? 'unknown code'
      }
      costs.set(name, (costs.get(name) ?? 0) + Number(cost))
    }
  }
  return costs
}
