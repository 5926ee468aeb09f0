import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { fileField } from '@fastify-okapi/bind'
import t from 'tap'
import Type from 'typebox'
import * as z from 'zod'
import { appWith, bodyRoute, echoBody, integer, list, object, outcomeOf } from './support.js'

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

async function uploadRoute(body, bind) {
  const app = await appWith()
  app.post('/', { schema: { body }, config: { bind } }, echoBody)
  const send = async (...entries) => {
    const form = new FormData()
    for (const [name, value] of entries) form.append(name, value)
    const encoded = new Response(form)
    const headers = { 'content-type': encoded.headers.get('content-type') }
    return outcomeOf(
      await app.inject({
        method: 'POST',
        url: '/',
        headers,
        payload: Buffer.from(await encoded.arrayBuffer()),
      }),
    )
  }
  return Object.assign(send, { app })
}

const file = (name, type, content = PNG) => new File([content], name, { type })

t.test('an upload is bound to a File, beside coerced fields', async (t) => {
  const Body = Type.Object({
    cover: fileField({ maxBytes: 100, types: ['image/*'] }),
    extras: Type.Optional(Type.Array(fileField())),
    meta: Type.Optional(Type.Object({ n: Type.Integer() })),
    year: Type.Optional(Type.Integer()),
  })
  const send = await uploadRoute(Body)
  const cover = ['cover', file('é "1".png', 'text/html')]
  const json = ['meta', new Blob(['{"n":1}'], { type: 'application/json' })]
  t.same(await send(cover, ['year', '1813'], ['extras', file('a.txt', 'text/plain', '')], json), {
    cover: 'é "1".png image/png 70',
    year: 1813,
    extras: ['a.txt text/plain 0'],
    meta: { n: 1 },
  })
  t.same(await send(['cover', file('', 'application/octet-stream', '')]), ['/cover required'])
  t.same(await send(['cover', 'a.png'], ['year', file('a', '')]), ['/cover type', '/year type'])
  t.same(await send(cover, cover), ['/cover duplicate'])
  t.same(await send(['cover', file('a.png', 'image/png', Buffer.concat([PNG, PNG]))]), [
    '/cover maxBytes',
  ])
  t.same(await send(...Array(21).fill(['extras', file('a', '')])), [' limit'])
})

t.test("a file's allowed types are checked against its content", async (t) => {
  const svg = '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg"/>'
  const rows = [
    ['image/*', file('a.png', 'image/png', 'not an image')],
    ['image/png', file('a.png', 'image/png', 'not an image')],
    ['image/*', file('a.bmp', 'image/bmp', 'BMI,weight\n20,70')],
    ['image/*', file('a.svg', 'image/svg+xml', svg)],
    ['image/svg+xml', file('a.svg', '', svg), 'image/svg+xml'],
    ['text/*', file('a.html', 'text/plain', '<script>')],
    ['*/*', file('a', 'text/html', '<script>')],
    ['*/*', file('a.bin', 'image/png', 'unknown'), 'application/octet-stream'],
    ['text/*', file('a.txt', 'text/plain', '\ufeffhi'), 'text/plain'],
    ['text/csv', file('A.CSV', 'application/vnd.ms-excel', 'BMI,weight\n20,70'), 'text/csv'],
    ['text/csv', file('a.csv', '', Buffer.from('\ufeffa,b', 'utf16le')), 'text/csv'],
    ['text/csv', file('a.csv', 'text/csv')],
    ['text/csv', file('a.csv', 'text/csv', '%PDF-1.4 a,b')],
    ['text/csv', file('a.csv', '', 'FORMAT,size'), 'text/csv'],
    ['text/csv', file('a.csv', '', 'MAC address,host'), 'text/csv'],
    ['text/plain', file('a.txt', '', 'The free lunch is over'), 'text/plain'],
    ['text/plain', file('a.txt', '', 'solid advice'), 'text/plain'],
    ['model/stl', file('a.stl', '', 'solid cube\nendsolid cube\n'), 'model/stl'],
    ['application/pdf', file('a', '', '%PDF-1.4'), 'application/pdf'],
    ['image/*', file('a.png', 'image/png', 'icns<script>')],
    ['image/*', file('a', 'image/own+xml', svg)],
    ['image/*', file('a', 'image/own+json', '{}')],
    ['text/*', file('a', 'text/xml', svg)],
    ['*/*', file('a.xml', 'application/xml', svg), 'application/octet-stream'],
    ['application/*', file('a.json', '', '{}'), 'application/json'],
    ['application/xml', file('a.xml', '', svg), 'application/xml'],
    ['application/x-own', file('a', 'application/x-own', 'own'), 'application/x-own'],
  ]
  for (const [type, upload, admitted] of rows) {
    const send = await uploadRoute(object({ f: fileField({ types: [type] }) }, ['f']))
    const expected = admitted ? { f: `${upload.name} ${admitted} ${upload.size}` } : ['/f types']
    t.same(await send(['f', upload]), expected, `${type}: ${upload.name}`)
  }
})

t.test("a Standard Schema's own file type works too", async (t) => {
  const send = await uploadRoute(z.object({ f: z.file(), more: z.array(z.file()), n: z.int() }), {
    accepts: ['multipart'],
  })
  const upload = file('a.png', '')
  t.same(await send(['f', upload], ['more', upload], ['n', '1']), {
    f: 'a.png image/png 70',
    more: ['a.png image/png 70'],
    n: 1,
  })
})

t.test('curl uploads over a socket, one file to a part or several', async (t) => {
  const { app } = await uploadRoute(object({ f: list(fileField()), n: list(integer) }, ['f']))
  t.teardown(() => app.close())
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  const cwd = t.testdir({ 'é.png': PNG, 'a.txt': 'a', 'b.txt': 'bb' })
  const fields = ['f=@é.png', 'n=1', 'f=@a.txt,b.txt', 'n=2'].flatMap((field) => ['-F', field])
  const { stdout } = await promisify(execFile)('curl', ['-s', '--noproxy', '*', ...fields, url], {
    cwd,
  })
  t.same(JSON.parse(stdout).value, {
    f: ['é.png image/png 70', 'a.txt text/plain 1', 'b.txt text/plain 2'],
    n: [1, 2],
  })
})

t.test(
  'invalid fileField rules, and an optional file without accepts, fail at start-up',
  async (t) => {
    for (const options of [{ types: [] }, { types: ['png'] }, { maxbytes: 1 }]) {
      t.throws(() => fileField(options), { code: 'OKAPI_INVALID_OPTION' })
    }
    await t.rejects(
      (await bodyRoute(object({ f: fileField() })))({}),
      /config\.bind\.accepts must be set/,
    )
    t.same(await (await bodyRoute(object({ f: fileField() }), { accepts: ['json'] }))({ f: 'x' }), [
      '/f type',
    ])
  },
)
