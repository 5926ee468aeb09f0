import fc from 'fast-check'
import NodeFormData from 'form-data'
import t from 'tap'
import { bodyRoute, RUNS } from './support.js'

const route = await bodyRoute({}, { accepts: ['multipart'] })
const typeWith = (boundary) => `multipart/form-data; boundary=${boundary}`
const send = (text, boundary = 'b') => route(Buffer.from(text, 'latin1'), typeWith(boundary))
const named = (name) => `Content-Disposition: form-data; name=${name}\r\n`

t.test('every body that the grammar of RFC 2046 allows is read', async (t) => {
  const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength })
  const boundary = textOf("aZ09'()+_,-./:=? ", 68).map((text) => `${text}~`.replace(/ ?~/, 'q'))
  const padding = textOf(' \t', 3)
  const text = textOf(['x', '-', '--', ' ', '\r', '\n', '\r\n'], 8)
  const part = fc.record({ padding, isFolded: fc.boolean(), body: fc.option(text, { freq: 3 }) })
  const form = fc.record({
    boundary,
    preamble: fc.option(text, { freq: 2 }),
    parts: fc.array(part, { minLength: 1, maxLength: 3 }),
    padding,
    epilogue: fc.option(text, { freq: 2 }),
  })
  const property = fc.asyncProperty(form, async ({ boundary, preamble, parts, ...end }) => {
    const encoded = parts.map(({ padding, isFolded, body }, index) => {
      const header = named(`f${index}`).replace('; ', isFolded ? ';\r\n\t' : '; ')
      return `--${boundary}${padding}\r\n${header}${body === null ? '' : `\r\n${body}`}\r\n`
    })
    const start = preamble === null ? '' : `${preamble}\r\n`
    const close = `--${boundary}--${end.padding}${end.epilogue === null ? '' : `\r\n${end.epilogue}`}`
    const fields = await send(start + encoded.join('') + close, `"${boundary}"`)
    const expected = Object.fromEntries(parts.map(({ body }, index) => [`f${index}`, body ?? '']))
    return JSON.stringify(fields) === JSON.stringify(expected)
  })
  await t.resolves(fc.assert(property, RUNS))
})

t.test('only a whole boundary line before the closing one is a delimiter', async (t) => {
  const a = `--b\r\n${named('a')}\r\n`
  t.same(await send(`${a}1\r\n--b--\r\n${a}2\r\n--b--`), { a: '1' })
  t.same(await send(`${a}1\r\n--bc\r\n--b x\r\n--b--x\r\n--b--\n`), {
    a: '1\r\n--bc\r\n--b x\r\n--b--x',
  })
  const mixed = 'Content-Type: multipart/mixed; boundary=b2\r\n'
  const nested = '--b2\r\n\r\none\r\n--b2\r\n\r\ntwo\r\n--b2--'
  t.same(await send(`--b\r\n${named('a')}${mixed}\r\n${nested}\r\n--b--`), { a: ['one', 'two'] })
})

t.test('an empty form may have one empty part', async (t) => {
  for (const body of ['--b\r\n\r\n--b--\r\n', '--b\r\n--b--', '\r\n--b--\r\n']) {
    t.strictSame(await send(body), {})
  }
})

t.test('the headers of a part may use the syntax of MIME', async (t) => {
  const rows = [
    ['content-disposition:form-data;name=f;filename=a.txt', 'a.txt'],
    ['Content-Disposition : form-data ; name = "f" ; filename = "a; b = c"', 'a; b = c'],
    [
      `${named('f').trim()};\r\n filename*0*=utf-8''%C3;\r\n filename*1*=%A9; filename*2="%41"`,
      'é%41',
    ],
    [`${named('f').trim()}; filename*0="a b"; filename*1=".txt"`, 'a b.txt'],
    [`${named('f').trim()}; filename="=?utf-8?Q?=C3=A9_1?=\r\n =?utf-8?B?LnR4dA==?="`, 'é 1.txt'],
  ]
  for (const [header, name] of rows) {
    t.same(await send(`--b\r\n${header}\r\n\r\nx\r\n--b--`), { f: `${name} text/plain 1` }, header)
  }
  const commented = 'Content-Type: text/plain; charset=latin1 (Western)\r\n'
  t.same(await send(`--b\r\n${named('a')}${commented}\r\n\xe9\r\n--b--`), { a: 'é' })
})

t.test('a malformed or very long header is a 400', async (t) => {
  for (const [header, why] of [
    ['no colon', /malformed header/],
    [`X: ${'x'.repeat(90_000)}`, /headers are longer/],
  ]) {
    t.match(await route.says(`--b\r\n${named('a')}${header}\r\n\r\n\r\n--b--`, typeWith('b')), [
      why,
    ])
  }
})

t.test('a body from the form-data package is parsed', async (t) => {
  const form = new NodeFormData()
  form.append('empty', '')
  form.append('é "q"', 'a\r\n')
  form.append('f', Buffer.from('hi'), 'é "1".txt')
  t.same(await route(form.getBuffer(), form.getHeaders()['content-type']), {
    empty: '',
    'é "q"': 'a\r\n',
    f: 'é "1".txt text/plain 2',
  })
})
