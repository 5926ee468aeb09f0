import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { buffer, text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import multipart from '@fastify/multipart'
import replayBody from '@fastify-okapi/replay-body'
import t from 'tap'
import { becomesEmpty, descriptorsIn, skip } from './temp-dir.js'
import { KEEP, onEach, outcome } from './transports.js'

const SENT = 'x'.repeat(5000)
const logged = []
const logger = { level: 'error', stream: { write: (line) => logged.push(JSON.parse(line)) } }
const NOT_A_DIRECTORY = {
  plugin: { memoryLimit: 10, tempDir: import.meta.filename },
  server: { logger },
}

onEach(
  t,
  'an unusable tempDir is a 500 for every reader, and its cause is logged but not sent',
  async (t, { app, post }) => {
    let reads
    async function onRequest({ replay }) {
      reads = [replay.bytes(), buffer(replay.stream())].map(outcome)
    }
    app.post('/', { ...KEEP, onRequest }, ({ body }) => body)
    logged.length = 0
    const refused = await post('/', SENT)
    t.match(refused.json(), { status: 500, detail: /could not be stored/ })
    t.notMatch(refused.text, /ENOTDIR|disk-faults/)
    t.same(await Promise.all(reads), [500, 500])
    t.match(logged, [{ err: { code: 'ENOTDIR' }, tempDir: import.meta.filename }])
    t.equal((await post('/', 'small')).text, 'small')
  },
  NOT_A_DIRECTORY,
)

onEach(
  t,
  'an unusable tempDir is a 500 through @fastify/multipart and @fastify/compress',
  async (t, { app, post }) => {
    await app.register(multipart).register(compress)
    app.post('/upload', KEEP, async (request) => (await request.file()).toBuffer())
    app.post('/', KEEP, ({ body }) => body)
    const form = `--cut\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n${SENT}\r\n--cut--\r\n`
    const type = { 'content-type': 'multipart/form-data; boundary=cut' }
    t.equal((await post('/upload', form, type)).status, 500)
    const zipped = { 'content-type': 'text/plain', 'content-encoding': 'gzip' }
    const response = await post('/', gzipSync(SENT), zipped)
    t.equal(response.status, 500)
    t.match(response.json(), { status: 500, detail: /could not be stored/ })
  },
  NOT_A_DIRECTORY,
)

onEach(
  t,
  'a file that has lost bytes is an error, not a shorter body',
  async (t, { app, post }) => {
    const tempDir = t.testdir()
    await app.register(replayBody, { memoryLimit: 10, tempDir })
    app.post('/', KEEP, ({ replay }) => {
      truncateSync(descriptorsIn(tempDir)[0], 100)
      return Promise.all([replay.bytes(), buffer(replay.stream())].map(outcome))
    })
    t.same((await post('/', SENT)).json(), [500, 500])
    t.ok(await becomesEmpty(tempDir))
  },
  { plugin: false, skip },
)

t.test('a full disk is a 500, and the server keeps serving', { skip }, async (t) => {
  const tempDir = t.testdir()
  const script = join(import.meta.dirname, 'small-disk-server.js')
  // No file may pass 8 blocks of 512 bytes. The write that crosses that limit is partial.
  const command = 'ulimit -f 8 && exec "$@"'
  const limited = ['-c', command, 'sh', process.execPath, script, tempDir]
  const server = spawn('sh', limited, { stdio: ['ignore', 'pipe', 'inherit', 'ipc'] })
  t.teardown(() => server.kill())
  const log = text(server.stdout)
  const [origin] = await once(server, 'message')
  const post = (size) => fetch(origin, { method: 'POST', body: 'x'.repeat(size) })

  t.match(await (await post(20_000)).json(), { status: 500, detail: /could not be stored/ })
  t.equal(await (await post(4000)).text(), '4000')
  t.ok(await becomesEmpty(tempDir, server.pid))
  server.disconnect()
  t.match(await log, /"code":"EFBIG"/)
})
