import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, utimesSync, writeFileSync } from 'node:fs'
import http from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import t from 'tap'
import { eventually } from '../../../test/support/waiting.js'
import { skip } from '../../replay-body/test/temp-dir.js'
import {
  becomesEmpty,
  bytes,
  CLOSE,
  DISK,
  FORM,
  getsFile,
  head,
  MIB,
  onEach,
  pdf,
} from './disk-uploads.js'
import { appWith, integer, object } from './support.js'

const CONTENT = pdf(2 * MIB)
const START = bytes(head('f'), CONTENT)
const WHOLE = bytes(START, CLOSE)
const SOCKETS = ['HTTP/1.1', 'HTTP/2']

onEach(
  t,
  'no file or descriptor is left, however a request ends',
  async (t, { app, post, tempDir }) => {
    let kept
    app.post('/throws', DISK, async () => {
      throw new Error('failed')
    })
    app.post('/invalid', { ...DISK, schema: { body: object({ n: integer }, ['n']) } }, () => '')
    app.post(
      '/hook',
      { ...DISK, preHandler: async (_request, reply) => reply.code(403).send() },
      () => '',
    )
    app.post('/cancels', DISK, async ({ body }) => {
      kept = body.f
      for (const blob of [kept, kept.slice(1)]) for await (const _ of blob.stream()) break
      await kept.stream().getReader().read()
      return 'done'
    })
    for (const [url, status, body = WHOLE] of [
      ['/throws', 500],
      ['/invalid', 400],
      ['/hook', 403],
      ['/cancels', 400, START],
      ['/cancels', 200],
    ]) {
      t.equal((await post(body, url)).status, status, url)
      t.ok(await becomesEmpty(tempDir), url)
    }
    await t.rejects(kept.text(), { code: 'OKAPI_UPLOAD_RELEASED' })
  },
)

onEach(
  t,
  'a file lasts for a streamed response, and for a handler that outlives its response',
  async (t, { app, post, tempDir }) => {
    let late
    app.post('/echo', DISK, ({ body }) => body.f.stream())
    app.post('/', DISK, async ({ body }, reply) => {
      reply.code(202).send()
      late = setTimeout(100).then(() => body.f.text())
      await late
    })
    t.ok((await post(WHOLE, '/echo')).body === String(CONTENT))
    t.equal((await post(WHOLE)).status, 202)
    t.ok((await late) === String(CONTENT))
    t.ok(await becomesEmpty(tempDir))
  },
)

onEach(
  t,
  'an aborted upload leaves nothing, and never reaches the handler',
  async (t, { app, start, tempDir, errors }) => {
    app.post('/', DISK, () => t.fail('the handler ran'))
    const request = await start()
    request.body.write(START)
    t.ok(await getsFile(tempDir))
    request.abort()
    t.ok(await becomesEmpty(tempDir))
    t.same(errors, [])
  },
  SOCKETS,
)

onEach(
  t,
  'a handler can read its file after the client has left',
  async (t, { app, start, tempDir }) => {
    let read
    app.post('/', DISK, async ({ body }) => {
      request.abort()
      read = await setTimeout(100).then(() => body.f.text())
      return 'done'
    })
    const request = await start()
    request.body.end(WHOLE)
    t.ok(await eventually(() => read === String(CONTENT)))
    t.ok(await becomesEmpty(tempDir))
  },
  SOCKETS,
)

onEach(t, 'a stalled upload that times out leaves nothing', async (t, { app, start, tempDir }) => {
  app.post('/', { ...DISK, handlerTimeout: 700 }, () => t.fail('the handler ran'))
  const request = await start()
  request.body.write(START)
  t.ok(await getsFile(tempDir))
  t.equal((await request.response).status, 503)
  t.ok(await becomesEmpty(tempDir))
})

t.test('closing the app removes the files of a handler that hangs', async (t) => {
  const tempDir = t.testdir()
  const app = await appWith({ tempDir })
  app.post('/', DISK, (_request, reply) => new Promise(() => reply.send('early')))
  await app.inject({ method: 'POST', url: '/', headers: FORM, payload: WHOLE })
  t.equal(readdirSync(tempDir).length, 1)
  await app.close()
  t.same(readdirSync(tempDir), [])
})

t.test('a missing tempDir is a 500 whose cause is not sent', async (t) => {
  const app = await appWith({ tempDir: join(t.testdir(), 'missing') })
  app.post('/', DISK, () => '')
  const response = await app.inject({ method: 'POST', url: '/', headers: FORM, payload: WHOLE })
  t.match(response.json(), { status: 500, detail: /could not be stored/ })
  t.notMatch(response.body, /ENOENT|missing/)
})

/** No file of this server may pass 3 MiB, which is 6,144 blocks. The write that would is partial. */
async function startServer(t, tempDir) {
  const script = join(import.meta.dirname, 'small-disk-server.js')
  const limited = ['-c', 'ulimit -f 6144 && exec "$@"', 'sh', process.execPath, script, tempDir]
  const server = spawn('sh', limited, { stdio: ['ignore', 'pipe', 'inherit', 'ipc'] })
  t.teardown(() => server.kill())
  const log = text(server.stdout)
  const [origin] = await once(server, 'message')
  const start = () =>
    http.request(origin, { method: 'POST', headers: FORM, agent: false }).on('error', () => {})
  const answerTo = async (request) => JSON.parse(await text((await once(request, 'response'))[0]))
  return { server, log, start, answerTo }
}

t.test(
  'a full disk is a logged 500, and a crash leaves a file until it is a day old',
  { skip },
  async (t) => {
    const tempDir = t.testdir()
    const { server, log, start, answerTo } = await startServer(t, tempDir)
    t.match(await answerTo(start().end(bytes(head('f'), pdf(3 * MIB + 9), CLOSE))), {
      status: 500,
      detail: /could not be stored/,
    })
    t.ok(await becomesEmpty(tempDir, server.pid))
    t.equal(await answerTo(start().end(WHOLE)), CONTENT.length)
    t.ok(await becomesEmpty(tempDir, server.pid))

    start().write(START)
    t.ok(await getsFile(tempDir))
    server.kill('SIGKILL')
    t.match(await log, /"code":"EFBIG"/)
    const [left] = readdirSync(tempDir)
    t.match(left, /^okapi-upload-/)

    const others = [`okapi-upload-${randomUUID()}`, 'unrelated']
    for (const name of others) writeFileSync(join(tempDir, name), '')
    const twoDaysAgo = new Date(Date.now() - 48 * 3_600_000)
    for (const name of [left, 'unrelated']) utimesSync(join(tempDir, name), twoDaysAgo, twoDaysAgo)
    const app = await appWith({ tempDir })
    app.post('/', DISK, () => '')
    await app.inject({ method: 'POST', url: '/', headers: FORM, payload: WHOLE })
    await eventually(() => readdirSync(tempDir).length <= others.length)
    t.same(readdirSync(tempDir).sort(), others)
  },
)
