// Uploads 256 MiB over loopback to a server in its own process, whose handler reads the body twice
// as a stream, and prints how far that server's memory rose.
//
//   node bench/replay-memory.js [MiB]
//
// "Resident" includes spent chunks that V8 has yet to collect, as it does for any Node stream; the
// row without replay shows how much. "In use" is heap and buffers right after a collection, sampled
// in a run of its own so that the collections do not flatter the first figure.
import { fork } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'

const MIB = 1024 * 1024
const BODY_MIB = Number(process.argv[2] ?? 256)

async function digest(stream) {
  const hash = createHash('sha256')
  for await (const chunk of stream) hash.update(chunk)
  return hash.digest('hex')
}

async function peakResident(read) {
  const before = process.memoryUsage.rss()
  const digests = await read()
  // The kernel's high-water mark, which misses no peak between two samples.
  return { digests, added: process.resourceUsage().maxRSS * 1024 - before }
}

function inUse() {
  // Buffers are freed in the background, and the second collection waits for that.
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

async function peakInUse(read) {
  const before = inUse()
  let peak = before
  const timer = setInterval(() => {
    peak = Math.max(peak, inUse())
  }, 100)
  const digests = await read()
  clearInterval(timer)
  return { digests, added: peak - before }
}

async function serve(measure) {
  const { default: Fastify } = await import('fastify')
  const { default: replayBody } = await import('fastify-okapi/replay-body')
  const app = Fastify()
  await app.register(replayBody)
  app.addContentTypeParser('application/octet-stream', async () => undefined)

  app.post('/replay', { config: { replayBody: { limit: BODY_MIB * MIB } } }, ({ replay }) =>
    measure(async () => [await digest(replay.stream()), await digest(replay.stream())]),
  )
  app.post('/plain', ({ raw }) => measure(async () => [await digest(raw)]))

  process.once('disconnect', () => app.close())
  process.send(await app.listen({ host: '127.0.0.1', port: 0 }))
}

async function upload(path, figure) {
  const server = fork(import.meta.filename, [String(BODY_MIB), figure], {
    execArgv: ['--expose-gc'],
  })
  try {
    const [origin] = await once(server, 'message')
    const hash = createHash('sha256')
    function* body() {
      for (let sent = 0; sent < BODY_MIB; sent++) {
        const chunk = randomBytes(MIB)
        hash.update(chunk)
        yield chunk
      }
    }
    const headers = { 'content-type': 'application/octet-stream', 'content-length': BODY_MIB * MIB }
    const request = http.request(origin + path, { method: 'POST', headers, agent: false })
    const [[response]] = await Promise.all([once(request, 'response'), pipeline(body, request)])
    const answer = await json(response)
    const sent = hash.digest('hex')
    if (!answer.digests?.every((read) => read === sent)) {
      throw new Error(`The server did not read what was sent: ${JSON.stringify(answer)}`)
    }
    return Number((answer.added / MIB).toFixed(1))
  } finally {
    server.disconnect()
  }
}

const FIGURES = { resident: peakResident, 'in use': peakInUse }
const ROWS = { 'request.replay.stream(), twice': '/replay', 'request.raw, no replay': '/plain' }

if (process.argv[3]) {
  await serve(FIGURES[process.argv[3]])
} else {
  const table = {}
  for (const [row, path] of Object.entries(ROWS)) {
    table[row] = {}
    for (const figure of Object.keys(FIGURES)) table[row][figure] = await upload(path, figure)
  }
  console.log(`Peak MiB added by a ${BODY_MIB} MiB body, on Node ${process.version}`)
  console.table(table)
}
