// Runs tap with the given arguments and prints a line a file, each failure and skip, and the totals.
// With --coverage it also holds the packages' source to its floor.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { Parser } from 'tap-parser'

const manifest = createRequire(import.meta.url).resolve('tap/package.json')
const TAP = join(manifest, '..', JSON.parse(readFileSync(manifest, 'utf8')).bin.tap)
const COVERAGE_FLOOR = 95
const COVERAGE = ['--coverage-report=json-summary', '--coverage-map=test/support/coverage-map.js']
const totals = { passed: 0, failed: 0, skipped: 0 }

function count({ ok, skip, todo, fullname, diag }) {
  const reason = skip || todo
  const outcome = !ok || (reason && process.env.CI) ? 'failed' : reason ? 'skipped' : 'passed'
  totals[outcome]++
  if (outcome === 'passed') return
  console.log(`${outcome}: ${fullname}`)
  console.log(`  ${reason || inspect(diag, { depth: 4 }).replaceAll('\n', '\n  ')}`)
}

function checkCoverage() {
  const summary = JSON.parse(readFileSync('.tap/report/coverage-summary.json', 'utf8'))
  const files = Object.keys(summary).filter((path) => /\/packages\/[\w-]+\/src\//.test(path))
  for (const kind of ['lines', 'branches']) {
    const sum = (field) => files.reduce((total, path) => total + summary[path][kind][field], 0)
    const percent = (100 * sum('covered')) / sum('total')
    console.log(`${percent.toFixed(1)}% of ${kind} covered in ${files.length} files`)
    const diag = { percent, floor: COVERAGE_FLOOR }
    count({ ok: percent >= COVERAGE_FLOOR, fullname: `coverage of ${kind}`, diag })
  }
}

const parser = new Parser()
let failedBefore = 0
const files = new Set()
parser.on('result', (result) => files.has(result) || count(result))
parser.on('assert', (file) => {
  files.add(file)
  // A file can fail with no failed assertion, as when it crashes or runs out of time.
  if (file.skip || (!file.ok && totals.failed === failedBefore)) count(file)
  const verdict = totals.failed === failedBefore ? 'ok  ' : 'FAIL'
  failedBefore = totals.failed
  console.log(`${verdict} ${file.name} (${((file.time ?? 0) / 1000).toFixed(1)} s)`)
})

console.log(`Testing on Node ${process.version}`)
const measures = process.argv.includes('--coverage')
const args = process.argv.slice(2).flatMap((arg) => (arg === '--coverage' ? COVERAGE : arg))
const tap = spawn(process.execPath, [TAP, '--reporter=tap', ...args], {
  env: { ...process.env, ...(measures && { TAP_DISABLE_COVERAGE: '0' }) },
  stdio: ['ignore', 'pipe', 'inherit'],
})
tap.stdout.pipe(parser)
const [code] = await once(tap, 'close')
if (totals.failed === 0 && (code !== 0 || files.size === 0)) {
  count({ ok: false, fullname: 'tap', diag: { code } })
}

if (measures && totals.failed === 0) checkCoverage()

if (totals.skipped > 0) console.log(`${totals.skipped} skipped`)
console.log(`${totals.passed} passed, ${totals.failed} failed`)
process.exitCode = totals.failed > 0 ? 1 : 0
