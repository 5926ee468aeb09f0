import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import t from 'tap'
import * as z from 'zod'
import {
  appWith,
  bodyRoute,
  echoBody,
  integer,
  list,
  object,
  outcomeOf,
  string,
} from './support.js'

const JSON_TYPE = 'application/json'
const MULTIPART = 'multipart/form-data; boundary=b'
const binary = { ...string, format: 'binary' }

/** A form of `[name, content, type, fileName, header]` parts. The content is written as Latin-1. */
function form(...parts) {
  const written = parts.map(([name, content, type, fileName, header]) => {
    const file = fileName ? `; filename="${fileName}"` : ''
    const headers = [
      `Content-Disposition: form-data; name="${name}"${file}`,
      type && `Content-Type: ${type}`,
      header,
    ]
    return `--b\r\n${headers.filter(Boolean).join('\r\n')}\r\n\r\n${content}\r\n`
  })
  return Buffer.from(`${written.join('')}--b--`, 'latin1')
}

async function encodedRoutes(plugin) {
  const app = await appWith({}, {}, plugin)
  const config = { bind: { accepts: ['json', 'form'] } }
  app.post('/bound', { schema: { body: object({ a: integer }) }, config }, echoBody)
  app.post('/plain', echoBody)
  const content = { 'application/octet-stream': { schema: binary } }
  app.post('/bytes', { schema: { body: { content } } }, ({ body }) => body)
  return (url, coding, payload, type = JSON_TYPE) =>
    app.inject({
      method: 'POST',
      url,
      payload,
      headers: { 'content-type': type, 'content-encoding': coding },
    })
}

t.test('a compressed body that nothing decoded is a 415 that names its coding', async (t) => {
  const send = await encodedRoutes()
  const codings = [
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['br', brotliCompressSync],
  ]
  for (const url of ['/bound', '/plain']) {
    for (const [coding, encode] of codings) {
      const response = await send(url, coding, encode('{"a":1}'))
      t.equal(response.statusCode, 415, `${url} ${coding}`)
      t.match(response.json().detail, `Content-Encoding ${coding} is not supported`)
      t.equal(response.headers['accept-encoding'], 'identity')
    }
  }
  const latin1 = 'application/x-www-form-urlencoded; charset=latin1'
  t.equal((await send('/bound', 'gzip', gzipSync('a=1'), latin1)).statusCode, 415)
})

t.test('a body that was decoded, was never encoded or is binary is not refused', async (t) => {
  const decoding = await encodedRoutes(compress)
  t.same(outcomeOf(await decoding('/bound', 'br', brotliCompressSync('{"a":1}'))), { a: 1 })
  t.same(outcomeOf(await decoding('/bound', 'gzip', gzipSync('{"a":'))), [' syntax'])
  const send = await encodedRoutes()
  for (const coding of ['identity', 'UTF-8', 'gzip']) {
    t.same(outcomeOf(await send('/bound', coding, '{"a":1}')), { a: 1 }, coding)
  }
  const bytes = gzipSync('a')
  t.same((await send('/bytes', 'gzip', bytes, 'application/octet-stream')).rawPayload, bytes)
})

t.test("a part is read by its own type and charset, also if it is a Blob's", async (t) => {
  const rows = [
    [list(string), '["a","b,c"]', JSON_TYPE, ['a', 'b,c']],
    [list(string), '"a"', JSON_TYPE, ['a']],
    [list(string), '[1]', JSON_TYPE, ['/v/0 type']],
    [list(string), '["a"', JSON_TYPE, ['/v syntax']],
    [list(object({ a: integer })), '{"a":1}', JSON_TYPE, [{ a: 1 }]],
    [object({ a: integer }), '{"a":1}', JSON_TYPE, { a: 1 }],
    [string, '"a\\nb"', JSON_TYPE, 'a\nb'],
    [string, '{"a":1}', JSON_TYPE, '{"a":1}'],
    [integer, '5', JSON_TYPE, 5],
    [integer, '5', 'text/plain', 5],
    [string, '"\xe9"', 'text/plain; charset=latin1', '"é"'],
    [string, '\xe9', 'text/plain', ['/v encoding']],
    [z.array(z.string()).nullable(), '["a"]', JSON_TYPE, ['a']],
    [z.string().nullable(), 'a', 'text/plain', 'a'],
  ]
  for (const [v, content, type, expected] of rows) {
    const body = '~standard' in v ? z.object({ v }) : object({ v })
    const send = await bodyRoute(body, { accepts: ['multipart'] })
    for (const fileName of [undefined, 'blob']) {
      const outcome = await send(form(['v', content, type, fileName]), MULTIPART)
      t.strictSame(
        outcome.v ?? outcome,
        expected,
        `${content} as ${type} in ${fileName ?? 'a field'}`,
      )
    }
  }
})

t.test('a named file is no text, and an encoded part is refused by name', async (t) => {
  const send = await bodyRoute(object({ v: string }), { accepts: ['multipart'] })
  t.strictSame(await send(form(['v', 'a', 'text/plain', 'a.txt']), MULTIPART), ['/v type'])
  const encoded = form(['v', 'a', 'text/plain', undefined, 'Content-Encoding: gzip'])
  t.match(await send.says(encoded, MULTIPART), [/a part has a Content-Encoding/])
})

t.test('uploads that are declared with consumes and the format binary are files', async (t) => {
  const app = await appWith()
  const body = object({ one: binary, many: list(binary) }, ['one'])
  app.post('/', { schema: { consumes: ['multipart/form-data'], body } }, echoBody)
  const payload = form(['one', 'abc', 'text/plain', 'blob'], ['many', '[]', JSON_TYPE, 'a.json'])
  const headers = { 'content-type': MULTIPART }
  t.strictSame(outcomeOf(await app.inject({ method: 'POST', url: '/', headers, payload })), {
    one: 'blob text/plain 3',
    many: ['a.json application/json 2'],
  })
})
