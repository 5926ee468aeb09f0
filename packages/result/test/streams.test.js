import { EventEmitter, on, once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import { createInterface } from 'node:readline'
import { PassThrough, Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { err, events, jsonLines, ok, okAsync, respond } from '@fastify-okapi/result'
import t from 'tap'
import { eventually } from '../../../test/support/waiting.js'
import { answer, build, WAYS } from './app.js'

const Id = { type: 'object', properties: { id: { type: 'integer' } }, required: ['id'] }
const sending = (schema) => ({ route: { schema: { response: { 200: schema } } } })

/** Serves one handler. `open` resolves when the headers have arrived. */
async function serve(t, protocol, handler, route = {}) {
  const app = await build(t, {}, { http2: protocol === 'HTTP/2' })
  app.get('/', route, handler)
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  async function open(method = 'GET') {
    if (protocol === 'HTTP/1.1') {
      const [body] = await once(http.request(origin, { method, agent: false }).end(), 'response')
      return { headers: body.headers, body: body.on('error', () => {}) }
    }
    const session = http2.connect(origin)
    const body = session.request({ ':method': method }).on('error', () => {})
    body.once('close', () => session.close())
    return { headers: (await once(body.end(), 'response'))[0], body }
  }
  return { app, open, port: app.server.address().port }
}

/** A source that gives `items`, and then waits for its signal. */
function waiting(...items) {
  const state = { hasEnded: false }
  state.source = async function* (signal) {
    state.signal = signal
    try {
      yield* items
      await sleep(60_000, undefined, { signal })
    } finally {
      state.hasEnded = true
    }
  }
  return state
}

t.test('jsonLines sends every kind of source, however the handler gives it', async (t) => {
  const items = [{ id: 1 }, 'a\nb', null]
  const sources = {
    list: () => items,
    promises: () => items.map((item) => Promise.resolve(item)),
    generator: async function* () {
      yield* items
    },
    'web stream': () =>
      new ReadableStream({
        start(controller) {
          for (const item of items) controller.enqueue(item)
          controller.close()
        },
      }),
    'async function': () => async () => items,
  }
  const expected = '{"id":1}\n"a\\nb"\nnull\n'
  for (const [name, make] of Object.entries(sources)) {
    t.equal((await answer(t, () => ok(jsonLines(make())))).body, expected, name)
  }
  for (const [name, way] of Object.entries(WAYS)) {
    const { body, headers, logged } = await answer(
      t,
      way(() => jsonLines(items)),
    )
    t.strictSame(
      [body, headers['content-type'], logged],
      [expected, 'application/x-ndjson', []],
      name,
    )
  }
  t.match(await answer(t, () => jsonLines([])), { statusCode: 200, body: /^$/ })
})

t.test('an event has its fields, and its text cannot start another', async (t) => {
  const { body, headers } = await answer(t, () =>
    events([
      { event: 'step', id: 7, retry: 0, data: { a: '\n' } },
      { data: ' a\n\nevent: x\rid: 1\r\n' },
      { id: '', data: '' },
    ]),
  )
  t.equal(headers['content-type'], 'text/event-stream; charset=utf-8')
  t.equal(
    body,
    'event: step\nid: 7\nretry: 0\ndata: {"a":"\\n"}\n\n' +
      'data:  a\ndata: \ndata: event: x\ndata: id: 1\ndata: \n\nid: \ndata: \n\n',
  )
})

t.test('the response schema filters each item and each data, also inside a Result', async (t) => {
  const row = { id: 1, secret: 's' }
  const lines = () => jsonLines([row, ok(row), okAsync(row)])
  t.equal((await answer(t, lines, sending(Id))).body, '{"id":1}\n'.repeat(3))
  const sent = () => events([{ data: row }, ok({ data: row }), { data: ok(row) }])
  t.equal((await answer(t, sent, sending(Id))).body, 'data: {"id":1}\n\n'.repeat(3))
  const undeclared = await answer(t, () => respond(202, lines()), sending(Id))
  t.match(undeclared, { statusCode: 202, logged: [{ code: 'OKAPI_UNDECLARED_STATUS' }] })
})

t.test('a serializer that indents still gives one line for an item', async (t) => {
  const { route } = sending(Id)
  route.serializerCompiler = () => (value) => JSON.stringify(value, null, 1)
  t.equal((await answer(t, () => jsonLines([{ id: 1 }]), { route })).body, '{ "id": 1}\n')
})

t.test('a wrong source or option throws at once', async (t) => {
  for (const source of ['text', null, {}, Promise.resolve([])]) {
    t.throws(() => jsonLines(source), /source must be an iterable/)
  }
  for (const heartbeat of [0, '30d', 'soon']) t.throws(() => events([], { heartbeat }), /heartbeat/)
})

t.test('an item that cannot be sent is logged, and breaks the response', async (t) => {
  let response
  const { app, open } = await serve(t, 'HTTP/1.1', () => response)
  for (const [given, message] of [
    [events([{ data: 1, event: 'a\ndata: x' }]), /`event` must/],
    [events([{ data: 1, id: 'a\rb' }]), /`id` must/],
    [events([{ data: 1, id: 'a\0' }]), /`id` must/],
    [events([{ data: 1, retry: '1\ndata: x' }]), /`retry` must/],
    [events([{ data: 1, type: 'a' }]), /an event must be/],
    [events(['text']), /an event must be/],
    [events([{ data: err('Gone') }]), /tag Gone/],
    [events([{ data: okAsync(1) }]), /promise/],
    [jsonLines([err({ type: 'Gone' })]), /tag Gone/],
    [jsonLines([[ok(1)]]), /list of Results/],
    [jsonLines([new Error('secret')]), /secret/],
    [jsonLines([undefined]), /undefined/],
    [jsonLines(() => 1), /must return an iterable/],
  ]) {
    response = given
    await t.rejects(text((await open()).body), { code: 'ECONNRESET' })
    t.match(app.logged.splice(0), { length: 1, 0: { level: 50, err: { message } } })
  }
})

for (const protocol of ['HTTP/1.1', 'HTTP/2']) {
  t.test(
    `${protocol}: headers go out at once, and a client that leaves ends the source`,
    async (t) => {
      const state = waiting()
      const { app, open } = await serve(t, protocol, () => jsonLines(state.source))
      const { headers, body } = await open()
      t.match(headers, { 'cache-control': 'no-store, no-transform', 'x-accel-buffering': 'no' })
      t.ok(await eventually(() => state.signal?.aborted === false))
      body.destroy()
      t.ok(await eventually(() => state.hasEnded && state.signal.aborted))
      t.strictSame(app.logged, [])
    },
  )

  t.test(`${protocol}: app.close() ends the source, and breaks the response`, async (t) => {
    const state = waiting({ data: 1 })
    const { app, open } = await serve(t, protocol, () => events(state.source))
    const { body } = await open()
    await once(body, 'readable')
    await Promise.all([t.rejects(text(body)), app.close()])
    t.ok(await eventually(() => state.hasEnded))
    t.strictSame(
      app.logged.filter(({ level }) => level >= 50),
      [],
    )
  })

  t.test(`${protocol}: handlerTimeout ends the source, and breaks the response`, async (t) => {
    const state = waiting({ data: 1 })
    const { open } = await serve(t, protocol, () => events(state.source), { handlerTimeout: 500 })
    await t.rejects(text((await open()).body))
    t.ok(await eventually(() => state.hasEnded))
  })

  t.test(
    `${protocol}: a failure midway follows the earlier items, and is logged once`,
    async (t) => {
      const state = waiting({ id: 1 }, { name: 'no id' })
      const { app, open } = await serve(
        t,
        protocol,
        () => jsonLines(state.source),
        sending(Id).route,
      )
      const { body } = await open()
      let received = ''
      await t.rejects(
        once(
          body.on('data', (chunk) => (received += chunk)),
          'end',
        ),
      )
      t.equal(received, '{"id":1}\n')
      t.ok(state.hasEnded)
      t.match(app.logged, {
        length: 1,
        0: { level: 50, msg: /GET \/ failed/, err: { message: /id/ } },
      })
    },
  )

  t.test(
    `${protocol}: a client that does not read stops the source, until it reads on`,
    async (t) => {
      let count = 0
      let hasEnded = false
      function* endless() {
        try {
          while (++count < 5000) yield 'x'.repeat(20_000)
        } finally {
          hasEnded = true
        }
      }
      const { body } = await (await serve(t, protocol, () => jsonLines(endless))).open()
      let seen
      while (seen !== count) seen = await sleep(100, count)
      t.notOk(hasEnded)
      body.resume()
      t.ok(await eventually(() => count > seen))
      body.destroy()
      t.ok(await eventually(() => hasEnded))
    },
  )

  t.test(`${protocol}: HEAD has the headers, and does not start the source`, async (t) => {
    const state = waiting()
    const { app, open } = await serve(t, protocol, () => events(state.source))
    const { headers, body } = await open('HEAD')
    t.match(headers['content-type'], 'text/event-stream')
    t.strictSame([await text(body), state.signal, app.logged], ['', undefined, []])
  })
}

t.test('a quiet stream of events has a heartbeat, by default every 15 seconds', async (t) => {
  let options = { heartbeat: '10ms' }
  const { open } = await serve(t, 'HTTP/1.1', () => events(waiting().source, options))
  const { body } = await open()
  t.match(String(await once(body, 'data')), /^(:\n\n)+$/)
  body.destroy()
  const intervals = t.capture(globalThis, 'setInterval', setInterval)
  for (options of [undefined, { heartbeat: false }]) (await open()).body.destroy()
  t.strictSame(
    intervals().map(({ args }) => args[1]),
    [15_000],
  )
})

t.test('a source that is already open is released, whether it was read or not', async (t) => {
  let source
  const { app, open } = await serve(t, 'HTTP/1.1', () => jsonLines(source))
  for (const method of ['GET', 'HEAD']) {
    const emitter = new EventEmitter()
    const node = new PassThrough({ objectMode: true })
    let isCancelled = false
    for (source of [
      on(emitter, 'a'),
      node,
      new ReadableStream({ cancel: () => (isCancelled = true) }),
    ]) {
      ;(await open(method)).body.destroy()
    }
    t.ok(
      await eventually(() => !emitter.listenerCount('a') && node.destroyed && isCancelled),
      method,
    )
  }
  t.strictSame(app.logged, [])
})

t.test(
  'a source is not started for a client that has left, or an app that is closing',
  async (t) => {
    for (const how of ['leave', 'close']) {
      const state = waiting()
      const source = new PassThrough()
      const { app, port } = await serve(t, 'HTTP/1.1', async (_request, reply) => {
        if (how === 'leave') await once(reply.raw, 'close', client.destroy())
        else
          await sleep(
            50,
            app.close(() => {}),
          )
        return jsonLines(how === 'leave' ? source : state.source)
      })
      const client = net.connect(port, '127.0.0.1').resume()
      client.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
      await once(client, 'close')
      t.ok(await eventually(() => how === 'close' || source.destroyed))
      t.strictSame(
        [state.signal, app.logged.filter(({ level }) => level >= 50)],
        [undefined, []],
        how,
      )
    }
  },
)

t.test('nothing is lost of a source that emits while a hook delays the response', async (t) => {
  const route = { onSend: () => sleep(20) }
  const lines = () => jsonLines(createInterface({ input: Readable.from(['a\nb\n']) }))
  t.equal((await answer(t, lines, { route })).body, '"a"\n"b"\n')
  const failed = () => jsonLines(new PassThrough().destroy(new Error('No such table')))
  await t.rejects(answer(t, failed, { route }), /No such table/)
})

t.test('a POST that accepts only events passes with produces: false', async (t) => {
  const { body } = await answer(t, () => events([{ data: 1 }]), {
    method: 'POST',
    headers: { accept: 'text/event-stream' },
    options: { produces: ['application/json', 'application/xml'] },
    route: { config: { produces: false } },
  })
  t.equal(body, 'data: 1\n\n')
})

t.test('the source of a pipelined request ends when its client leaves', async (t) => {
  const states = [waiting(), waiting()]
  const unused = [...states]
  const { port } = await serve(t, 'HTTP/1.1', () => jsonLines(unused.pop().source))
  const client = net.connect(port, '127.0.0.1').resume()
  client.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(2))
  t.ok(await eventually(() => states.every(({ signal }) => signal)))
  client.destroy()
  t.ok(await eventually(() => states.every(({ hasEnded }) => hasEnded)))
})

t.test('a failure resets an HTTP/1.0 connection, whose close would look complete', async (t) => {
  const gate = new EventEmitter()
  const { port } = await serve(t, 'HTTP/1.1', () => jsonLines(() => once(gate, 'item')))
  const client = net.connect(port, '127.0.0.1')
  client.write('GET / HTTP/1.0\r\n\r\n')
  await once(client, 'data')
  gate.emit('item', err('Gone'))
  await t.rejects(once(client, 'end'), { code: 'ECONNRESET' })
})
