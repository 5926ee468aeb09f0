import { Readable } from 'node:stream'
import {
  accepted,
  created,
  html,
  noContent,
  ok,
  redirect,
  respond,
  stream,
  text,
} from '@fastify-okapi/result'
import t from 'tap'
import { answer, isProblemOf, WAYS } from './app.js'

const JSON_TYPE = 'application/json; charset=utf-8'

t.test('each response value has its status and headers, bare or in ok', async (t) => {
  for (const [make, status, body, type, headers = {}] of [
    [() => created('/b/1', { a: 1 }), 201, '{"a":1}', JSON_TYPE, { location: '/b/1' }],
    [
      () => created(new URL('http://localhost/b')),
      201,
      '',
      undefined,
      { location: 'http://localhost/b' },
    ],
    [() => accepted([1]), 202, '[1]', JSON_TYPE],
    [() => noContent(), 204, ''],
    [() => text('<b>é'), 200, '<b>é', 'text/plain; charset=utf-8'],
    [() => html('<b>é'), 200, '<b>é', 'text/html; charset=utf-8'],
    [() => stream(Readable.from(['a,b']), { type: 'text/csv' }), 200, 'a,b', 'text/csv'],
    [() => stream(new Blob(['x']).stream()), 200, 'x', 'application/octet-stream'],
    [
      () => respond(207, { a: 1 }, { 'X-A': '1', b: undefined }),
      207,
      '{"a":1}',
      JSON_TYPE,
      { 'x-a': '1' },
    ],
    [() => respond(204, { a: 1 }), 204, ''],
    [() => respond(205, { a: 1 }), 205, ''],
    [() => respond(304, { a: 1 }), 304, ''],
    [() => new Response('x', { status: 201, headers: { 'content-type': 'a/b' } }), 201, 'x', 'a/b'],
    [() => new Response(null, { status: 202 }), 202, ''],
  ]) {
    for (const handler of [WAYS.sent(make), () => ok(make())]) {
      for (const method of ['GET', 'HEAD']) {
        const response = await answer(t, handler, { method })
        t.strictSame(
          [response.statusCode, response.body, response.headers['content-type']],
          [status, method === 'GET' ? body : '', type],
          `${method} ${make}`,
        )
        t.has(response.headers, headers)
        if (status === 204 || status === 304) t.notOk('content-length' in response.headers)
      }
    }
  }
})

t.test('a redirect depends on the method', async (t) => {
  for (const [method, permanent, status] of [
    ['GET', false, 302],
    ['HEAD', false, 302],
    ['POST', false, 303],
    ['GET', true, 301],
    ['PUT', true, 308],
  ]) {
    const response = await answer(t, () => redirect('/to', { permanent }), { method })
    t.strictSame([response.statusCode, response.headers.location], [status, '/to'])
  }
})

t.test('a location stays one header of ASCII', async (t) => {
  for (const make of [created, redirect]) {
    const response = await answer(t, () => make('/é書 %20%?a=b\r\nx: 1\ud800'))
    t.equal(response.headers.location, '/%C3%A9%E6%9B%B8%20%20%25?a=b%0D%0Ax:%201%EF%BF%BD')
  }
})

t.test('a response value with an invalid status or header is a 500 problem', async (t) => {
  for (const make of [
    () => respond(101),
    () => respond(200, 'x', { a: 'b\r\nc: d' }),
    () => respond(200, 'x', { 'a b': 'c' }),
    () => redirect(undefined),
    () => stream(Readable.from([]), { type: 'a/b\nc' }),
    () => ({ nested: noContent() }),
  ]) {
    isProblemOf(t, await answer(t, make), 500, String(make))
  }
})

t.test('a stream that is not sent is closed unread', async (t) => {
  const endless = new Readable({ read: () => t.fail('was read') })
  await answer(t, () => stream(endless), { method: 'HEAD' })
  t.ok(endless.destroyed)

  let cancelled = false
  const web = new ReadableStream({
    cancel() {
      cancelled = true
    },
  })
  await answer(t, () => respond(204, web))
  t.ok(cancelled)
})
