// Sends a million items to a client that reads slowly, and reports the server's memory on the way.
// It fails if an item is missing, or if the memory in use grows by 2 MiB.
//
//   node bench/stream-memory.js
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import { setTimeout } from 'node:timers/promises'
import Fastify from 'fastify'
import okapi, { events, jsonLines } from 'fastify-okapi'
import * as z from 'zod'
import { heading, row } from './figures.js'

const MIB = 1024 * 1024
const COUNT = 1_000_000
const SAMPLES = [100_000, 500_000, 900_000]
const MAX_GROWTH = 2 * MIB

async function serve() {
  let produced = 0
  async function* items(wrap) {
    for (produced = 0; produced < COUNT; produced++) {
      yield wrap({ id: produced, note: 'x'.repeat(80), secret: 's' })
    }
  }
  const app = Fastify()
  await app.register(okapi)
  const schema = { response: { 200: z.object({ id: z.int(), note: z.string() }) } }
  app.get('/jsonLines', { schema }, () => jsonLines(items((item) => item)))
  app.get('/events', { schema }, () => events(items((data) => ({ data }))))
  process.on('message', async () => {
    globalThis.gc()
    await setTimeout(20).then(() => globalThis.gc())
    const { heapUsed, arrayBuffers } = process.memoryUsage()
    process.send({ inUse: heapUsed + arrayBuffers, produced })
  })
  process.send(await app.listen({ host: '127.0.0.1', port: 0 }))
}

/** Pauses after each chunk, and stalls before each sample, so that every buffer is full. */
async function readSlowly(server, url) {
  const [response] = await once(http.get(url, { agent: false }), 'response')
  const samples = []
  let received = 0
  for await (const chunk of response) {
    for (let at = chunk.indexOf('}'); at !== -1; at = chunk.indexOf('}', at + 1)) received++
    await setTimeout(2)
    if (received >= SAMPLES[samples.length]) {
      await setTimeout(500)
      server.send('usage')
      const [{ inUse, produced }] = await once(server, 'message')
      samples.push({ inUse, ahead: produced - received })
    }
  }
  assert.equal(received, COUNT)
  return samples
}

async function measure() {
  const server = fork(import.meta.filename, ['serve'], { execArgv: ['--expose-gc'] })
  try {
    const [origin] = await once(server, 'message')
    heading('Response', ...SAMPLES.map((count) => `MiB at ${count}`), 'Most items ahead')
    for (const name of ['jsonLines', 'events']) {
      const samples = await readSlowly(server, `${origin}/${name}`)
      const inUse = samples.map((sample) => sample.inUse)
      const ahead = Math.max(...samples.map((sample) => sample.ahead))
      row(name, ...inUse.map((bytes) => (bytes / MIB).toFixed(1)), ahead)
      assert.ok(Math.max(...inUse) - Math.min(...inUse) < MAX_GROWTH, 'The memory in use changed')
    }
  } finally {
    server.kill()
  }
}

await (process.argv[2] === 'serve' ? serve() : measure())
