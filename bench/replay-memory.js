// Uploads 256 MiB over loopback to a server in its own process, whose handler reads the body twice
// as a stream, and prints how far that server's memory rose. It fails at 32 MiB in use.
//
//   node bench/replay-memory.js [MiB]
//
// "In use" is heap and buffers right after a collection. "Resident" also has the spent chunks that
// V8 has yet to collect, and is taken in runs without forced collections. The rows after the first
// are controls: what Node's own streams leave, and a body that is held.
import { fork } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createReadStream, createWriteStream } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import http from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'

const MIB = 1024 * 1024
const BODY_MIB = Number(process.argv[2] ?? 256)
const TARGET_MIB = 32

async function digest(stream) {
  const hash = createHash('sha256')
  for await (const chunk of stream) hash.update(chunk)
  return hash.digest('hex')
}

async function digestFromFile(stream) {
  const folder = await mkdtemp(join(tmpdir(), 'okapi-bench-'))
  const path = join(folder, 'body')
  try {
    await pipeline(stream, createWriteStream(path))
    return [await digest(createReadStream(path)), await digest(createReadStream(path))]
  } finally {
    await rm(folder, { recursive: true })
  }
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

  const keep = { config: { replayBody: { limit: BODY_MIB * MIB } } }
  app.post('/replay', keep, ({ replay }) =>
    measure(async () => [await digest(replay.stream()), await digest(replay.stream())]),
  )
  app.post('/plain', ({ raw }) => measure(async () => [await digest(raw)]))
  app.post('/file', ({ raw }) => measure(() => digestFromFile(raw)))
  app.post('/held', keep, ({ replay }) =>
    measure(async () => [await digest([await replay.bytes()])]),
  )

  process.once('disconnect', () => app.close())
  process.send(await app.listen({ host: '127.0.0.1', port: 0 }))
}

async function upload(path, figure) {
  const server = fork(import.meta.filename, [String(BODY_MIB), figure], {
    execArgv: FIGURES[figure].flags,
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

const FIGURES = {
  'in use': { measure: peakInUse, flags: ['--expose-gc'] },
  resident: { measure: peakResident, flags: [] },
  'resident, semi-space 1 MiB': { measure: peakResident, flags: ['--max-semi-space-size=1'] },
}
const REPLAY = 'request.replay.stream(), twice'
const ROWS = {
  [REPLAY]: '/replay',
  'no replay: request.raw, once': '/plain',
  'no replay: into a file, read twice': '/file',
  'request.replay.bytes()': '/held',
}

if (process.argv[3]) {
  await serve(FIGURES[process.argv[3]].measure)
} else {
  const table = {}
  for (const [row, path] of Object.entries(ROWS)) {
    table[row] = {}
    for (const figure of Object.keys(FIGURES)) table[row][figure] = await upload(path, figure)
  }
  console.log(`Peak MiB added by a ${BODY_MIB} MiB body, on Node ${process.version}`)
  console.table(table)
  if (table[REPLAY]['in use'] >= TARGET_MIB) throw new Error(`Over ${TARGET_MIB} MiB were in use`)
}
