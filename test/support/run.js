// Runs the given test files, or all of them, and prints a line a file, each failure and skip, and
// the totals. Tap's own command would add a second to every file, for loaders that no test needs.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { inspect } from 'node:util'
import { Parser } from 'tap-parser'
import { globSync } from 'tinyglobby'

/** The slowest files are in `test`. They start first, so that the others run beside them. */
const FOLDERS = ['test', 'examples/*/test', 'packages/*/test']

/** These run the compiler, which coverage makes three times slower, and little of our code. */
const COMPILES = /^test\/(docs|exports|installs|packages|projects-api|types)\.test\.js$/

/** One more than there are cores, since many tests wait for a timer or a server. */
const JOBS = availableParallelism() + 1

const totals = { passed: 0, failed: 0, skipped: 0 }

function findFiles() {
  return FOLDERS.flatMap((folder) => globSync(`${folder}/*.test.js`).sort())
}

/** Counts one assertion, and tells whether it is a failure. In CI a skipped test is one. */
function count(file, { ok, skip, todo, fullname, diag }) {
  const reason = skip || todo
  const outcome = !ok || (reason && process.env.CI) ? 'failed' : reason ? 'skipped' : 'passed'
  totals[outcome]++
  if (outcome !== 'passed') {
    console.log(`${outcome}: ${file} > ${fullname}`)
    console.log(`  ${reason || inspect(diag, { depth: 4 }).replaceAll('\n', '\n  ')}`)
  }
  return outcome === 'failed'
}

async function runFile(file) {
  const startedAt = performance.now()
  const env = { TAP_TIMEOUT: '120', ...process.env }
  if (COMPILES.test(file)) env.NODE_V8_COVERAGE = ''
  // Tap ends a test that hangs. This ends a process that outlives its tests.
  const timeout = env.TAP_TIMEOUT === '0' ? undefined : 420_000
  const child = spawn(process.execPath, [file], {
    env,
    timeout,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const parser = child.stdout.pipe(new Parser())
  let failures = 0
  parser.on('result', (result) => {
    if (count(file, result)) failures++
  })
  const [[code, signal], [{ ok, plan }]] = await Promise.all([
    once(child, 'close'),
    once(parser, 'complete'),
  ])
  // A file can fail with no failed assertion, as when it crashes or runs no test.
  if (failures === 0 && (code !== 0 || !ok || plan.skipAll)) {
    count(file, { ok: false, fullname: 'its process', diag: { code, signal, plan } })
    failures++
  }
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(1)
  console.log(`${failures === 0 ? 'ok  ' : 'FAIL'} ${file} (${seconds} s)`)
}

async function work(queue) {
  for (const file of queue) await runFile(file)
}

console.log(`Testing on Node ${process.version}`)
const queue = (process.argv.length > 2 ? process.argv.slice(2) : findFiles()).values()
await Promise.all(Array.from({ length: JOBS }, () => work(queue)))

if (totals.skipped > 0) console.log(`${totals.skipped} skipped`)
console.log(`${totals.passed} passed, ${totals.failed} failed`)
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0
