import { deepEqual } from 'node:assert/strict'
import { Readable } from 'node:stream'
import fc from 'fast-check'
import t from 'tap'
import {
  appWith,
  boolean,
  closed,
  integer,
  list,
  number,
  outcomeOf,
  RUNS,
  string,
} from './support.js'

const Line = closed({ sku: string, qty: integer, gift: boolean }, ['sku', 'qty', 'gift'])
const Order = closed(
  {
    title: string,
    price: number,
    kind: { enum: ['new', 'used'] },
    tags: list(string),
    counts: list(integer),
    best: Line,
    lines: list(Line),
  },
  ['title', 'price'],
)

// XML cannot carry control characters, and FormData turns every line break into CRLF.
const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'&<>"\'=+%[].,; \t', '\r\n'),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
  ),
})
const line = fc.record({ sku: text, qty: fc.maxSafeInteger(), gift: fc.boolean() })
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 })
const order = fc.record(
  {
    title: text,
    price: fc.double({ noNaN: true, noDefaultInfinity: true }),
    kind: fc.constantFrom('new', 'used'),
    tags: some(text),
    counts: some(fc.integer()),
    best: line,
    lines: some(line),
  },
  { requiredKeys: ['title', 'price'] },
)

const pairs = (value, name) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, member]) =>
        pairs(member, !name ? key : Array.isArray(value) ? `${name}[${key}]` : `${name}.${key}`),
      )
    : [[name, String(value)]]

function element(name, value) {
  if (typeof value !== 'object')
    return `<${name}>${String(value).replace(/[&<>\r]/g, (c) => `&#${c.charCodeAt(0)};`)}</${name}>`
  const children = Object.entries(value).map(([key, member]) =>
    element(Array.isArray(value) ? 'item' : key, member),
  )
  return `<${name}>\n${children.join('\n')}</${name}>`
}

async function encodings(value) {
  const form = new FormData()
  for (const pair of pairs(value)) form.append(...pair)
  const multipart = new Response(form)
  return [
    ['application/json', Buffer.from(JSON.stringify(value))],
    ['application/x-www-form-urlencoded', Buffer.from(String(new URLSearchParams(pairs(value))))],
    [multipart.headers.get('content-type'), Buffer.from(await multipart.arrayBuffer())],
    ['application/xml', Buffer.from(element('order', value))],
  ]
}

const app = await appWith({ accepts: ['json', 'form', 'multipart', 'xml'] })
app.post('/', { schema: { body: Order } }, (request) => ({ value: request.body }))
const post = (type, payload) =>
  app.inject({ method: 'POST', url: '/', headers: { 'content-type': type }, payload })

function chunked(bytes, cuts) {
  const ends = [...new Set(cuts.map((cut) => cut % bytes.length)), bytes.length]
    .filter(Boolean)
    .sort((a, b) => a - b)
  return Readable.from(ends.map((end, index) => bytes.subarray(ends[index - 1] ?? 0, end)))
}

t.test(
  'one schema binds the same value from every format, however the body is chunked',
  async (t) => {
    const property = fc.asyncProperty(order, fc.array(fc.nat()), async (value, cuts) => {
      for (const [type, bytes] of await encodings(value)) {
        deepEqual(
          outcomeOf(await post(type, chunked(bytes, cuts))),
          JSON.parse(JSON.stringify(value)),
          type,
        )
      }
    })
    await t.resolves(fc.assert(property, RUNS))
  },
)

t.test('a corrupted body is bound or rejected, never a 500', async (t) => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(4),
    fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.constantFrom('[', ']', '%', '"', '\r\n', '--', '<', '__proto__', '.'),
    ),
  )
  const property = fc.asyncProperty(
    order,
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async (value, edits) => {
      for (let [type, bytes] of await encodings(value)) {
        for (const [place, removed, inserted] of edits) {
          const at = place % (bytes.length + 1)
          bytes = Buffer.concat([
            bytes.subarray(0, at),
            Buffer.from(inserted),
            bytes.subarray(at + removed),
          ])
        }
        if (![200, 400].includes((await post(type, bytes)).statusCode)) return false
      }
      return Object.keys(Object.prototype).length === 0
    },
  )
  await t.resolves(fc.assert(property, RUNS))
})
