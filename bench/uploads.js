// Uploads 1 GiB of random bytes over loopback to a route with `uploads: 'disk'`, and in turn to
// @fastify/multipart piped to a file. Fails at 32 MiB in use, or below 0.9 of that plugin's speed.
//
//   node bench/uploads.js [MiB] [rounds]
//
// Speed is the median of the rounds, by the clock and by the server's CPU time. Memory is taken in a
// run of its own, since it forces a collection every 100 ms.
import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import http from 'node:http'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setTimeout } from 'node:timers/promises'
import { scratchFolder } from '../test/support/workspace.js'
import { heading, row } from './figures.js'
import { FORM_END, FORM_START, FORM_TYPE, startUploadServer } from './uploads/server.js'

const MIB = 1024 * 1024
const FILE_MIB = Number(process.argv[2] ?? 1024)
const ROUNDS = Number(process.argv[3] ?? 9)
const BLOCK = randomBytes(MIB).fill('%PDF-1.7\n', 0, 9)

const teardowns = []
const tempDir = scratchFolder({ teardown: (step) => teardowns.push(step) })
const server = await startUploadServer(tempDir)

async function upload(path, mebibytes) {
  const length = FORM_START.length + mebibytes * MIB + FORM_END.length
  const headers = { 'content-type': FORM_TYPE, 'content-length': length }
  const request = http.request(server.origin + path, { method: 'POST', headers, agent: false })
  const body = [FORM_START, ...Array(mebibytes).fill(BLOCK), FORM_END]
  const [[response]] = await Promise.all([once(request, 'response'), pipeline(body, request)])
  assert.equal(await json(response), mebibytes * MIB)
}

async function time(path) {
  const cpuBefore = await server.ask('cpuMs')
  const start = performance.now()
  await upload(path, FILE_MIB)
  const clock = performance.now() - start
  // The file's removal counts as CPU time of this upload, and must not slow down the next.
  while (readdirSync(tempDir).length > 0) await setTimeout(20)
  await setTimeout(500)
  return { clock, cpu: (await server.ask('cpuMs')) - cpuBefore }
}

async function peakInUse(path) {
  const before = await server.ask('inUse')
  let peak = before
  const done = upload(path, FILE_MIB).then(() => true)
  while (!(await Promise.race([done, setTimeout(100)])))
    peak = Math.max(peak, await server.ask('inUse'))
  return (peak - before) / MIB
}

const median = (runs, key) => runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1]

try {
  const runs = { '/okapi': [], '/multipart': [] }
  const paths = Object.keys(runs)
  for (const path of paths) await upload(path, 32)
  for (let round = 0; round < ROUNDS; round++) {
    for (const path of round % 2 ? paths.toReversed() : paths) runs[path].push(await time(path))
  }
  const added = await peakInUse('/okapi-read')

  heading(`${FILE_MIB} MiB, Node ${process.version}`, 'Okapi, ms', 'Multipart, ms', 'Speed')
  const speeds = ['clock', 'cpu'].map((key) => {
    const [okapi, multipart] = paths.map((path) => median(runs[path], key))
    row(key, okapi.toFixed(0), multipart.toFixed(0), (multipart / okapi).toFixed(2))
    return multipart / okapi
  })
  console.log(`\nPeak added to the memory in use, with the file read back: ${added.toFixed(1)} MiB`)
  assert.ok(added < 32, 'Over 32 MiB were in use')
  assert.ok(Math.min(...speeds) >= 0.9, 'Below 0.9 of the speed of @fastify/multipart')
} finally {
  server.stop()
  for (const step of teardowns) await step()
}
