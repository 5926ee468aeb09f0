import { randomBytes } from 'node:crypto'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import multipart from '@fastify/multipart'
import { fileField } from '@fastify-okapi/bind'
import t from 'tap'
import { z } from 'zod'
import replayBody from '../../replay-body/dist/bundle/index.js'
import { IncomingPart } from '../dist/disk-uploads/incoming-part.js'
import {
  becomesEmpty,
  bytes,
  CLOSE,
  DISK,
  FORM,
  field,
  head,
  MIB,
  onEach,
  pdf,
} from './disk-uploads.js'
import { appWith, echoBody, integer, list, object } from './support.js'

const RULES = { maxBytes: 2 * MIB, types: ['application/pdf'] }
const SCHEMAS = {
  fileField: object({ f: fileField(RULES), n: integer }, ['f']),
  'z.file()': z.object({
    f: z.file().max(RULES.maxBytes).mime(RULES.types),
    n: z.int().optional(),
  }),
}
const inject = (app, payload, url = '/', headers = FORM) =>
  app.inject({ method: 'POST', url, headers, payload })

for (const [kind, body] of Object.entries(SCHEMAS)) {
  onEach(
    t,
    `only a ${kind} over 1 MiB goes to a private file`,
    async (t, { app, post, tempDir }) => {
      app.post('/', { ...DISK, schema: { body } }, async ({ body: { f, n } }) => ({
        n,
        file: [
          f instanceof File,
          f.name,
          f.type,
          pdf(f.size).equals(await buffer(f.stream())),
          f.size,
        ],
        modes: readdirSync(tempDir).map((name) => statSync(join(tempDir, name)).mode & 0o777),
      }))
      for (const [size, modes] of [
        [MIB, []],
        [MIB + 1, [0o600]],
        [2 * MIB, [0o600]],
      ]) {
        const response = await post(bytes(head('f', '../é.pdf'), pdf(size), field('n', 7), CLOSE))
        t.same(response.json(), {
          n: 7,
          file: [true, 'é.pdf', 'application/pdf', true, size],
          modes,
        })
        t.ok(await becomesEmpty(tempDir))
      }
    },
  )

  onEach(
    t,
    `a ${kind} that breaks a rule is refused before it ends, as in memory`,
    async (t, { app, start, post, tempDir }) => {
      const message = ({ detail, params }) => `${detail} ${JSON.stringify(params)}`
      for (const uploads of ['disk', 'memory']) {
        app.post(
          `/${uploads}`,
          { ...DISK, schema: { body }, config: { bind: { uploads, status: 422, message } } },
          echoBody,
        )
      }
      for (const [content, code] of [
        [pdf(2 * MIB + 1), 'maxBytes'],
        [Buffer.alloc(MIB + 1, 'text '), 'types'],
      ]) {
        const request = await start('/disk')
        request.body.write(bytes(head('f'), content))
        const early = (await request.response).json()
        t.match(early, { status: 422, errors: [{ pointer: '/f', code }] })
        t.same(
          early.errors,
          (await post(bytes(head('f'), content, CLOSE), '/memory')).json().errors,
        )
        t.ok(await becomesEmpty(tempDir))
      }
    },
  )
}

onEach(
  t,
  'the limits of a body are enforced before it ends',
  async (t, { app, start, tempDir }) => {
    const bind = { ...DISK.config.bind, limits: { files: 1, fields: 3 } }
    app.post('/', { bodyLimit: 2 * MIB, config: { bind } }, echoBody)
    const large = bytes(head('f'), pdf(MIB + 1))
    for (const [sent, status, reason] of [
      [bytes(large, head('g'), 'x'), 400, /limit of 1 files/],
      [bytes(large, field('a', 1).repeat(3)), 400, /limit of 3 fields/],
      [bytes(head('f'), pdf(2 * MIB)).subarray(0, 2 * MIB + 1), 413, /too large/i],
    ]) {
      const request = await start()
      request.body.write(sent)
      t.match(await request.response, { status, body: reason })
      t.ok(await becomesEmpty(tempDir))
    }
  },
)

t.test('rules are found in lists, nested objects and unions', async (t) => {
  const app = await appWith({ tempDir: t.testdir() })
  const small = fileField({ maxBytes: 10 })
  const body = object({
    many: list(small),
    rows: list(object({ scan: small })),
    nullable: { anyOf: [small, { type: 'null' }] },
    either: { anyOf: [small, fileField({ maxBytes: 2 * MIB })] },
    image: fileField({ types: ['image/*'] }),
  })
  app.post('/', { ...DISK, schema: { body } }, echoBody)
  // These bodies have no closing boundary, so only an early check can name the field.
  const pointerOf = async (...pieces) =>
    (await inject(app, bytes(...pieces))).json().errors[0].pointer
  const large = pdf(MIB + 1)
  t.equal(await pointerOf(head('many'), 'x', head('many'), large), '/many/1')
  t.equal(await pointerOf(head('many[]'), large), '/many/0')
  t.equal(await pointerOf(head('rows[0].scan'), large), '/rows/0/scan')
  t.equal(await pointerOf(head('nullable'), large), '/nullable')
  t.equal(await pointerOf(head('image'), 'PK\x03\x04', large), '/image')
  t.equal((await inject(app, bytes(head('either'), large, CLOSE))).statusCode, 200)
})

t.test(
  'a type that shows only after the first MiB is detected, and not refused early',
  async (t) => {
    const app = await appWith({ tempDir: t.testdir() })
    app.post(
      '/',
      { ...DISK, schema: { body: object({ f: fileField({ types: ['audio/flac'] }) }) } },
      echoBody,
    )
    // An ID3 tag of 2 MiB comes before the signature.
    const flac = bytes(
      'ID3',
      [4, 0, 0, 1, 0, 0, 0],
      Buffer.alloc(2 * MIB),
      'fLaC',
      Buffer.alloc(99),
    )
    t.same((await inject(app, bytes(head('f'), flac, CLOSE))).json().value, {
      f: `a.bin audio/flac ${flac.length}`,
    })
  },
)

t.test('a file on disk works wherever a File does', async (t) => {
  const app = await appWith({ tempDir: t.testdir() })
  t.teardown(() => app.close())
  const sent = randomBytes(MIB + 1000)
  const read = async (blob) => Buffer.from(await blob.arrayBuffer())
  app.post('/copy', { ...DISK, config: { bind: { accepts: ['multipart'] } } }, ({ body }) =>
    Promise.all(body.f.map(async (file) => sent.equals(await read(file)))),
  )
  app.post('/', DISK, async ({ body: { f } }) => {
    const model = new File([sent], 'a.bin')
    t.ok(sent.equals(await read(f)))
    t.ok(sent.equals(await f.bytes()))
    t.ok((await f.text()) === (await model.text()))
    t.ok(sent.equals(await read(new Response(f))))
    t.ok(sent.equals(await read(new Blob([f]))))
    for (const range of [[], [5, 90], [-70], [9, -9], [9, 3], [0, 9 * MIB]]) {
      const [slice, expected] = [f.slice(...range).slice(2), sent.subarray(...range).subarray(2)]
      t.equal(slice.size, expected.length)
      t.ok(expected.equals(await buffer(slice.stream())), `slice(${range})`)
      t.ok(expected.equals(await read(new Blob([slice]))))
    }
    t.equal(f.slice(0, 1, 'text/csv').type, 'text/csv')
    const body = new FormData()
    body.append('f', f)
    body.append('f', f, 'renamed.bin')
    return (await fetch(`${origin}/copy`, { method: 'POST', body })).json()
  })
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  t.same((await inject(app, bytes(head('f'), sent, CLOSE))).json(), [true, true])
})

t.test('text stays in memory, and so has a limit of its own', async (t) => {
  const app = await appWith({ tempDir: t.testdir() })
  app.post(
    '/',
    { ...DISK, schema: { body: object({ data: object({ n: integer }) }) } },
    ({ body }) => body.data,
  )
  const json = (size) =>
    bytes(head('data', 'blob', 'application/json'), '{"n":1}'.padEnd(size), CLOSE)
  t.same((await inject(app, json(2 * MIB))).json(), { n: 1 })
  t.match((await inject(app, json(16 * MIB + 1))).json().errors, [
    { pointer: '/data', code: 'limit' },
  ])
  t.match((await inject(app, bytes(field('a', ''), Buffer.alloc(16 * MIB, 'x'), CLOSE))).json(), {
    status: 413,
    detail: /text of a form/,
  })
})

t.test('a file of 4 GiB is a 413', async (t) => {
  // The same buffer is queued many times, since a request of this size would take too long.
  const part = new IncomingPart({ filename: { bytes: bytes('a') } })
  const chunk = Buffer.alloc(MIB)
  for (let count = 1; count < 4096; count++) part.write(chunk)
  part.write(chunk.subarray(1))
  t.throws(() => part.write(bytes('x')), { status: 413 })
})

t.test(
  'a compressed form is decoded by its plugin within bodyLimit, or else is a 415',
  async (t) => {
    const app = await appWith({ tempDir: t.testdir() })
    app.post('/plain', DISK, echoBody)
    await app.register(compress)
    app.post('/', { ...DISK, bodyLimit: 3 * MIB }, echoBody)
    const zipped = (size) => gzipSync(bytes(head('f'), pdf(size), CLOSE))
    const send = (body, url) => inject(app, body, url, { ...FORM, 'content-encoding': 'gzip' })
    t.same((await send(zipped(2 * MIB))).json().value, { f: `a.bin application/pdf ${2 * MIB}` })
    t.equal((await send(zipped(3 * MIB))).statusCode, 413)
    t.equal((await send(bytes('not gzip'))).statusCode, 400)
    t.equal((await send(zipped(9), '/plain')).statusCode, 415)
  },
)

onEach(
  t,
  'a route that also replays its body leaves neither copy',
  async (t, { app, post, tempDir }) => {
    await app.register(replayBody, { tempDir })
    const config = { ...DISK.config, replayBody: true }
    app.post('/', { ...DISK, config }, async ({ body, replay }) => [
      body.f.size,
      (await replay.bytes()).length,
    ])
    const sent = bytes(head('f'), pdf(2 * MIB), CLOSE)
    t.same((await post(sent)).json(), [2 * MIB, sent.length])
    t.ok(await becomesEmpty(tempDir))
  },
)

t.test('a manual route gets the whole body although a file breaks its rules', async (t) => {
  const app = await appWith({ tempDir: t.testdir(), uploads: 'disk', manual: true })
  app.post(
    '/',
    { bodyLimit: 9 * MIB, schema: { body: SCHEMAS.fileField } },
    ({ body, validationError }) => [body.n, validationError.errors[0].code],
  )
  t.same((await inject(app, bytes(head('f'), pdf(3 * MIB), field('n', 1), CLOSE))).json(), [
    '1',
    'maxBytes',
  ])
})

t.test('a setting that can have no effect fails at start-up', async (t) => {
  const json = await appWith()
  json.post('/', { config: { bind: { uploads: 'disk' } } }, echoBody)
  await t.rejects(json.ready(), /uploads is 'disk', but the route takes no multipart/)
  const foreign = await appWith({}, {}, multipart)
  foreign.post('/', DISK, echoBody)
  await t.rejects(foreign.ready(), /the app's own parser/)
  await t.rejects(appWith({ uploads: 'tape' }), /uploads/)
  await t.rejects(appWith({ tempDir: 1 }), /tempDir/)
})
