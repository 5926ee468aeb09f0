import { createHash } from 'node:crypto'
import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import t from 'tap'
import { seeded } from '../../../test/support/properties.js'
import { FORM, MIB } from './disk-uploads.js'
import { appWith } from './support.js'

async function describe(value) {
  if (Array.isArray(value)) return Promise.all(value.map(describe))
  if (!(value instanceof File)) return value
  return [
    value.name,
    value.type,
    createHash('md5')
      .update(await value.bytes())
      .digest('hex'),
  ]
}

const app = await appWith({ accepts: ['multipart'], tempDir: t.testdir() }, { bodyLimit: 16 * MIB })
for (const uploads of ['memory', 'disk']) {
  app.post(`/${uploads}`, { config: { bind: { uploads } } }, ({ body }) =>
    describe(Object.entries(body ?? {})),
  )
}

/** Sends a body in chunks of the given sizes, in turn. */
async function send(url, text, sizes) {
  const body = Buffer.from(text, 'latin1')
  async function* chunks() {
    for (let at = 0, turn = 0; at < body.length; turn++) {
      const size = sizes[turn % sizes.length]
      yield body.subarray(at, at + size)
      at += size
      await setImmediate()
    }
  }
  const response = await app.inject({
    method: 'POST',
    url,
    headers: FORM,
    payload: Readable.from(chunks()),
  })
  return { status: response.statusCode, value: response.json().errors ?? response.json() }
}

const sendBoth = (text, sizes) =>
  Promise.all([send('/memory', text, [Infinity]), send('/disk', text, sizes)])
const textOf = (units, maxLength) =>
  fc.array(fc.constantFrom(...units), { maxLength }).map((list) => list.join(''))
const named = (rest) => `Content-Disposition: form-data; name=${rest}\r\n`
const HEADERS = [
  named('a'),
  named('b').replace('; ', ';\r\n\t'),
  named('a; filename="x/y.txt"'),
  named('c; filename=""'),
  named("c; filename*=UTF-8''%C3%A9.csv"),
  `${named('d')}Content-Type: application/pdf\r\n`,
  `${named('e')}Content-Type: text/plain; charset=latin1\r\n`,
]
const CONTENT = [
  'x',
  '-',
  '--',
  ' ',
  '\r',
  '\n',
  '\r\n',
  '\r\n--',
  '\r\n--bc',
  '\r\n--b x',
  '\r\n--b--x',
  '%PDF-',
]
const NESTED = `${named('n')}Content-Type: multipart/mixed; boundary=b2\r\n\r\n--b2\r\n\r\none\r\n--b2\r\nContent-Disposition: file; filename=t\r\n\r\ntwo\r\n--b2--`
const padding = textOf(' \t', 2)
const part = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(fc.constantFrom(...HEADERS), fc.option(textOf(CONTENT, 6)))
      .map(([headers, content]) => (content === null ? headers : `${headers}\r\n${content}`)),
  },
  fc.constantFrom('', NESTED, `${named('_charset_')}\r\nwindows-1252`),
)
const form = fc
  .tuple(
    fc.constantFrom('', '\r\n', 'preamble\r\n'),
    fc.array(fc.tuple(padding, part), { maxLength: 4 }),
    padding,
    fc.constantFrom('', '\n', '\r\n', '\r\nepilogue\r\n--b\r\n'),
  )
  .map(
    ([start, parts, blanks, end]) =>
      `${start}${parts.map(([pad, text]) => `--b${pad}\r\n${text}\r\n`).join('')}--b--${blanks}${end}`,
  )
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 4 })

t.test('both modes read a valid form alike, wherever its chunks end', async (t) => {
  const property = fc.asyncProperty(form, sizes, async (text, sizes) => {
    const [memory, disk] = await sendBoth(text, sizes)
    return memory.status === 200 && JSON.stringify(memory) === JSON.stringify(disk)
  })
  await t.resolves(fc.assert(property, seeded(200)))
})

t.test('both modes read or refuse a damaged form alike', async (t) => {
  const damage = fc.tuple(fc.nat(), fc.nat(6), textOf([...CONTENT, '\r\n--b', '\xe9', ':'], 2))
  const property = fc.asyncProperty(
    form,
    damage,
    sizes,
    async (text, [place, cut, added], sizes) => {
      const at = place % text.length
      const [memory, disk] = await sendBoth(text.slice(0, at) + added + text.slice(at + cut), sizes)
      // Of several faults, the streaming parser reports the one that arrives first.
      if (memory.status === 400) return disk.status === 400
      return JSON.stringify(memory) === JSON.stringify(disk)
    },
  )
  await t.resolves(fc.assert(property, seeded(300)))
})

t.test('both modes give the same answer for large files, and for a single fault', async (t) => {
  const file = (content) => `--b\r\n${named('f; filename=f')}\r\n${content}\r\n--b--`
  for (const [text, status] of [
    [file('\r\n--bc\r\n--'.repeat(MIB / 8)), 200],
    [file(`solid ${'x'.repeat(2 * MIB)}endsolid`), 200],
    [`--b\r\n${NESTED.replace('two', 'x'.repeat(2 * MIB))}\r\n--b--`, 200],
    ['', 200],
    [file('x').replaceAll('\r', ''), 400],
    [file('x').slice(0, -2), 400],
    [`--b\r\n${named('x'.repeat(90_000))}\r\n\r\n--b--`, 400],
    [`--b\r\n${named('a')}Content-Transfer-Encoding: base64\r\n\r\n\r\n--b--`, 400],
  ]) {
    const [memory, disk] = await sendBoth(text, [65_521, 3])
    t.equal(memory.status, status)
    t.same(disk, memory)
  }
})

t.test('the streaming parser holds back only so much of a boundary line', async (t) => {
  const { value } = await send('/disk', `--b${' '.repeat(200_000)}\r\n`, [1000])
  t.match(value, [{ detail: /boundary line is longer/ }])
})
