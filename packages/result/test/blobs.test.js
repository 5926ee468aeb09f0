import { EventEmitter, on } from 'node:events'
import { Readable } from 'node:stream'
import { created, ok, respond } from '@fastify-okapi/result'
import t from 'tap'
import { answer, build, isProblemOf, WAYS } from './app.js'

const csv = () => new File(['a;b'], 'rows.csv', { type: 'text/csv' })
const Named = { type: 'object', properties: { name: { type: 'string' } } }
const sending = (schema) => ({ route: { schema: { response: { 200: schema } } } })
const seen = ({ body, headers, logged }) => [
  body,
  headers['content-type'],
  `${headers['content-length']}`,
  logged,
]

t.test('a File or a Blob is sent as its bytes, with its type and length', async (t) => {
  for (const [name, way] of Object.entries(WAYS)) {
    t.strictSame(seen(await answer(t, way(csv))), ['a;b', 'text/csv', '3', []], name)
  }
  for (const handler of [() => ok(csv()), () => created('/1', csv())]) {
    const response = await answer(t, handler, sending({ type: 'string', format: 'binary' }))
    t.strictSame(seen(response), ['a;b', 'text/csv', '3', []])
    t.equal(response.headers['x-content-type-options'], 'nosniff')
  }
  t.strictSame(seen(await answer(t, () => new Blob([]))), ['', 'application/octet-stream', '0', []])
  t.strictSame(seen(await answer(t, csv, { method: 'HEAD' })), ['', 'text/csv', '3', []])
  const typed = await answer(t, () => respond(200, csv(), { 'content-type': 'text/plain' }))
  t.equal(typed.headers['content-type'], 'text/plain')
})

t.test('a File is data where the response schema describes an object', async (t) => {
  const app = await build(t)
  app.addSchema({ $id: 'shared', ...Named, definitions: { Named } })
  const responses = [
    { 200: Named },
    { '2xx': { allOf: [Named] } },
    { 200: { $ref: 'shared#' } },
    { 200: { $ref: 'shared#/definitions/Named' } },
    { 200: { content: { 'application/json': { schema: Named } } } },
  ]
  for (const [index, response] of responses.entries()) {
    app.get(`/${index}`, { schema: { response } }, () => ok(csv()))
  }
  for (const index of responses.keys()) {
    t.equal((await app.inject(`/${index}`)).body, '{"name":"rows.csv"}')
  }
})

t.test('an async iterable that would be sent as {} is a 500 that names the helpers', async (t) => {
  async function* rows() {
    yield { id: 1 }
  }
  for (const [handler, options] of [
    [() => rows()],
    [() => ok(rows()), sending(Named)],
    [() => ok(rows()), sending({ type: 'array' })],
    [() => ({ [Symbol.asyncIterator]: rows })],
    [() => on(new EventEmitter(), 'row')],
  ]) {
    const response = await answer(t, handler, options)
    isProblemOf(t, response, 500)
    t.match(response.logged, [
      { msg: /events.*jsonLines/, err: { code: 'OKAPI_ITERABLE_AS_DATA' } },
    ])
  }
  t.equal((await answer(t, () => ({ page: 1, [Symbol.asyncIterator]: rows }))).body, '{"page":1}')
  t.equal((await answer(t, () => Readable.from(['text']))).body, 'text')
})

t.test('a route with result: false sends both as stock Fastify does', async (t) => {
  for (const handler of [csv, () => (async function* () {})()]) {
    t.equal((await answer(t, handler, { route: { config: { result: false } } })).body, '{}')
  }
})
