import { fileField } from '@fastify-okapi/bind'
import t from 'tap'
import { bodyRoute, closed, integer, list, object, string } from './support.js'

const MULTIPART = 'multipart/form-data; boundary=b'

const part = (parameters, content = 'x', ...headers) =>
  ['--b', `Content-Disposition: form-data; ${parameters}`, ...headers, '', content, ''].join('\r\n')

/** A function that sends the parts of a form. Each character of theirs is one byte. */
async function formRoute(body, limits) {
  const route = await bodyRoute(body, { accepts: ['multipart'], limits })
  const bytesOf = (parts) => Buffer.from(`${parts}--b--`, 'latin1')
  const send = (parts, type = MULTIPART) => route(bytesOf(parts), type)
  return Object.assign(send, {
    says: (parts, type = MULTIPART) => route.says(bytesOf(parts), type),
  })
}

t.test('a file name is read as each kind of client writes it, without its folders', async (t) => {
  const send = await formRoute({})
  const names = {
    'filename="C:\\Users\\su\\a.txt"': 'a.txt',
    'filename="../../a \\"b\\".txt"': 'a "b".txt',
    'filename="%22a%22 100%25.txt"': '"a" 100%25.txt',
    'filename=".."': '',
    'FILENAME="\xc3\xa9;.txt"': 'é;.txt',
    "filename=x; filename*=utf-8''%C3%A9+.txt": 'é+.txt',
    "filename*=iso-8859-1'fr'%E9.txt": 'é.txt',
    'filename="=?utf-8?B?w6kudHh0?="': 'é.txt',
  }
  for (const [parameter, name] of Object.entries(names)) {
    t.same(await send(part(`name=f; ${parameter}`)), { f: `${name} text/plain 1` }, parameter)
  }
})

t.test('a field name is read as each kind of client writes it', async (t) => {
  const send = await formRoute({})
  for (const name of ['name="\xc3\xa9"', "name*=utf-8''%C3%A9", 'name="=?utf-8?B?w6k=?="']) {
    t.same(await send(part(name)), { é: 'x' }, name)
  }
})

t.test(
  'a file without a type is plain text only if its extension implies no other type',
  async (t) => {
    const send = await formRoute(object({ f: fileField({ types: ['text/plain', 'text/csv'] }) }))
    t.same(await send(part('name=f; filename=notes')), { f: 'notes text/plain 1' })
    t.same(await send(part('name=f; filename=a.csv')), { f: 'a.csv text/csv 1' })
    t.same(await send(part('name=f; filename=a.bin', '\x01\x00')), ['/f types'])
    t.same(await send(part('name=f; filename=a.html', '<p>')), ['/f types'])
  },
)

t.test("a text part is decoded by its own charset, else _charset_, else the form's", async (t) => {
  const send = await formRoute(closed({ a: string, é: fileField() }))
  const charset = (name) => part('name="_charset_"', name)
  const typed = (content, name) =>
    part('name=a', content, `Content-Type: text/plain; charset=${name}`)
  const euro = part('name=a', '\x80')
  t.same(await send(euro), ['/a encoding'])
  t.same(await send(euro + charset('windows-1252')), { a: '€' })
  t.same(await send(euro, `${MULTIPART}; charset=windows-1252`), { a: '€' })
  t.same(await send(euro + charset('windows-1251'), `${MULTIPART}; charset=utf-8`), { a: 'Ђ' })
  t.same(await send(charset('utf-8') + typed('\xe9', 'latin1')), { a: 'é' })
  t.same(await send(charset('') + part('name=a', '\xc3\xa9')), { a: 'é' })
  t.same(await send(typed('\xfe\xff\x20\xac', 'UTF-16')), { a: '€' }, 'as Java writes UTF-16')
  t.same(await send(typed('\xff\xfe\xac\x20', 'UTF-16')), { a: '€' })
  t.same(await send(part('name=a', '\0x'), `${MULTIPART}; charset=UTF-16`), { a: 'x' })
  for (const filename of ['filename="\xe9"', "filename*=utf-8''%C3%A9"]) {
    t.same(await send(charset('latin1') + part(`name="\xe9"; ${filename}`)), {
      é: 'é text/plain 1',
    })
  }
})

t.test('a part without a file name is a file, unless its type is text', async (t) => {
  const send = await formRoute(object({ list: list(integer) }))
  const typed = (type, content) => part('name=a', content, `Content-Type: ${type}`)
  t.same(await send(typed('application/pdf', '%PDF-\xff')), { a: ' application/pdf 6' })
  t.same(await send(typed('application/octet-stream')), { a: ' application/octet-stream 1' })
  for (const type of ['text/csv', 'application/json', 'application/yaml']) {
    t.same(await send(typed(type)), { a: 'x' }, type)
  }
  const saved = part('name=list', '\xef\xbb\xbf[1]', 'Content-Type: application/json')
  t.same(await send(saved), { list: [1] }, 'JSON may start with a byte-order mark')
})

t.test('files nested in one part count towards the limits', async (t) => {
  const send = await formRoute({}, { files: 2, fields: 4 })
  const type = 'Content-Type: multipart/mixed; boundary=c'
  const files = (count) =>
    `${'--c\r\nContent-Disposition: file; filename="a"\r\n\r\nx\r\n'.repeat(count)}--c--`
  const nested = (count) => part('name=f', files(count), type)
  t.same(await send(nested(2)), { f: ['a text/plain 1', 'a text/plain 1'] })
  t.match(await send.says(nested(3)), [/limit of 2 files/])
  t.match(await send.says(nested(2).repeat(3)), [/limit of 4 fields/])
  t.same(await send(part('name=f; filename=m', files(0), type)), { f: 'm multipart/mixed 5' })
})

t.test('the preamble, the epilogue and unknown part headers are ignored', async (t) => {
  const send = await formRoute({})
  t.same(await send(''), {})
  t.same(await send(`preamble\r\n${part('name=a', '')}`), { a: '' })
  const headers = ['Content-Length: 9', 'Content-Transfer-Encoding: 8BIT ']
  t.same(await send(part('name=a', 'x', ...headers)), { a: 'x' })
  const padded = part('name=a', 'x --b \r\n').replace('--b', '--b \t')
  t.same(await send(padded + padded), { a: ['x --b \r\n', 'x --b \r\n'] })
})

t.test('an undecodable JSON part is a fault of its field, beside the others', async (t) => {
  const send = await formRoute(object({ a: object({}), n: integer }, ['n']))
  const json = part('name="a"; filename="blob"', '\xff', 'Content-Type: application/json')
  t.same(await send(json), ['/a encoding', '/n required'])
})

t.test('a malformed form is a 400 that says why', async (t) => {
  const send = await formRoute({}, { fields: 2 })
  const good = part('name="a"')
  const rows = [
    [good, /names no boundary/, 'multipart/form-data'],
    [good, /longer than 70/, `${MULTIPART}${'b'.repeat(70)}`],
    [good.replaceAll('\r', ''), /must end in CRLF/],
    [good.replace('form-data', 'attachment'), /no form-data name/],
    [good.replace('form-data', 'form-data\xa0'), /no form-data name/],
    [part(`name="a"${' '.repeat(1000)}x`), /no form-data name/],
    ['--b\r\nno headers\r\n', /empty line/],
    [good.replace('form-data', 'form-data\v'), /control character/],
    [part('name="a"; filename="a\x01b"'), /control character/],
    [part('name="a"; filename*=b'), /filename\* names no charset/],
    [part('name="a"', 'MQ==', 'Content-Transfer-Encoding: base64'), /Transfer-Encoding/],
    [good.repeat(3), /limit of 2 fields/],
  ]
  for (const [parts, why, type] of rows) t.match(await send.says(parts, type), [why])
})

t.test('a form that is truncated at any point is a 400', async (t) => {
  const send = await bodyRoute({}, { accepts: ['multipart'] })
  const whole = `${part('name="a"')}--b--`
  for (let length = 1; length < whole.length; length++) {
    t.same(await send(whole.slice(0, length), MULTIPART), [' syntax'])
  }
})
