import t from 'tap'
import {
  appWith,
  bodyRoute,
  boolean,
  closed,
  integer,
  list,
  number,
  object,
  outcomeOf,
  string,
  table,
} from './support.js'

const FORM = 'application/x-www-form-urlencoded'
const XML = 'application/xml'
const ALL = { accepts: ['json', 'form', 'multipart', 'xml'] }
const Name = object({ name: string })
const bytes = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)))
const utf16 = (text) => Buffer.from(text, 'utf16le')

t.test('a body is decoded by its byte-order mark, or its declared charset', async (t) => {
  const send = await bodyRoute(Name, ALL)
  const texts = {
    'application/json': '{"name":"é€"}',
    [FORM]: 'name=é€\r\n',
    'text/xml': '<a><name>é€</name></a>',
  }
  for (const [type, text] of Object.entries(texts)) {
    const legacy = Buffer.from(text.replace('€', '\x80'), 'latin1')
    const encodings = [
      [bytes([0xef, 0xbb, 0xbf], text), `${type}; charset=iso-8859-1`],
      [utf16(`\ufeff${text}`), type],
      [utf16(`\ufeff${text}`).swap16(), type],
      [utf16(text), `${type}; charset=UTF-16LE`],
      [utf16(text), `${type}; charset=UTF-16`],
      [utf16(text).swap16(), `${type}; charset=UTF-16`],
      [text, `${type}; charset=""`],
      [legacy, `${type}; charset="windows-1252"`],
    ]
    for (const [payload, header] of encodings)
      t.same(await send(payload, header), { name: 'é€' }, header)
    for (const [payload, header] of [
      [legacy, type],
      [legacy, `${type}; charset=klingon`],
      [text, `${type}; charset=US-ASCII`],
      [bytes([0xff, 0xfe, 0x00, 0xd8]), type],
      [bytes([0xff, 0xfe, 0, 0]), type],
      [bytes([0, 0, 0xfe, 0xff]), type],
    ]) {
      t.match(
        (await send.raw(payload, header)).json(),
        { status: 400, errors: [{ code: 'encoding' }] },
        header,
      )
    }
  }
  t.match(await send.says(utf16('{}')), [/looks like UTF-16/])
})

t.test('a route accepts only JSON unless it lists other types', async (t) => {
  const send = await bodyRoute(Name)
  t.same(await send({ name: 'x' }, 'application/merge-patch+json'), { name: 'x' })
  for (const type of [
    FORM,
    XML,
    'text/plain',
    'multipart/form-data; boundary=x',
    'nonsense',
    null,
  ]) {
    const response = await send.raw('{"name":"x"}', type)
    t.match(response.json(), { status: 415, detail: 'Content-Type must be application/json' }, type)
    t.equal(response.headers.accept, 'application/json')
  }
  const forms = await bodyRoute(Name, { accepts: ['form', 'xml'] })
  t.same((await forms.raw({})).json().accepts, [FORM, XML])
})

t.test('body.content picks the schema by media type, and rejects other types', async (t) => {
  const content = {
    'application/json': { schema: object({ a: integer }, ['a']) },
    [FORM]: { schema: object({ b: integer }, ['b']) },
    'text/plain': { schema: { ...string, maxLength: 2 } },
    'image/*': { schema: { ...string, format: 'binary' } },
  }
  const send = await bodyRoute({ content })
  t.same(await send({ b: 1 }, 'application/vnd.shop+json'), ['/a required'])
  t.same(await send('b=1', FORM), { b: 1 })
  t.same(await send(bytes([0xe9]), 'text/plain; charset=latin1'), 'é')
  t.same(await send('long', 'text/plain'), [' maxLength'])
  t.same(await send(bytes([1]), 'image/png'), { type: 'Buffer', data: [1] })
  t.equal(await send('<a/>', XML), 415)
  t.same(await send('', null), [' required'])
  t.same(await (await bodyRoute({ content }, { accepts: ['xml'] }))('<r a="1"/>', XML), { a: 1 })
})

t.test(
  'a route without a body schema accepts what stock Fastify does, and an empty body is absent',
  async (t) => {
    const app = await appWith(ALL)
    const echo = (request) => ({ value: request.body ?? 'absent' })
    app.post('/plain', echo)
    app.post('/query', { schema: { query: Name } }, echo)
    app.post('/optional', { schema: { body: { ...Name, nullable: true } } }, echo)
    const post = async (url, type, payload) =>
      outcomeOf(
        await app.inject({ method: 'POST', url, payload, headers: { 'content-type': type } }),
      )
    for (const url of ['/plain', '/query']) {
      t.same(await post(url, 'application/json', '\ufeff{"a":1}'), { a: 1 })
      t.same(await post(url, 'text/plain', 'hi'), 'hi')
      t.same(await post(url, 'text/plain', bytes([0xe9])), [' encoding'])
      t.same(await post(url, 'application/json', '{"__proto__":1}'), ['/__proto__ propertyNames'])
      t.same(await post(url, FORM, 'a=1'), 415)
    }
    for (const url of ['/plain', '/query', '/optional']) {
      for (const type of ['application/json', FORM, 'text/csv'])
        t.same(await post(url, type, ''), 'absent')
    }
    t.equal(await post('/nowhere', FORM, 'a=1'), 404)
  },
)

t.test('a body past bodyLimit is a 413 that names the limit', async (t) => {
  const app = await appWith()
  app.post('/', { schema: { body: Name }, bodyLimit: 10 }, () => 'ran')
  const response = await app.inject({ method: 'POST', url: '/', payload: { name: 'a long one' } })
  t.match(response.json(), { status: 413, detail: 'The body is larger than the limit of 10 bytes' })
})

t.test('a form is bound by the conventions of HTML forms', async (t) => {
  const send = await bodyRoute(
    object({ agree: boolean, news: boolean, name: string, rows: list(object({ n: number })) }, [
      'agree',
    ]),
    { ...ALL, limits: { fields: 4 } },
  )
  await table(
    t,
    send,
    [
      ['', { agree: false }],
      [
        'agree=on&name=a+b%0D%0Ac%26&rows%5B0%5D.n=1.5',
        { agree: true, name: 'a b\r\nc&', rows: [{ n: 1.5 }] },
      ],
      ['agree=true&agree=false&news=false', { agree: true, news: false }],
      ['?x=1&name=100%&flag', { '?x': '1', name: '100%', flag: '', agree: false }],
      ['_charset_=windows-1252&name=%80', { _charset_: 'windows-1252', name: '€', agree: false }],
      ['name=caf%E9', ['/name encoding']],
      ['name=a&name=b', ['/name duplicate']],
      ['{"agree":true}', [' syntax']],
      ['a&b&c&d&e', [' limit']],
    ],
    FORM,
  )
})

t.test('the _charset_ field is not an unknown key under additionalProperties: false', async (t) => {
  const send = await bodyRoute(closed({ name: string }), ALL)
  t.same(await send('name=%E9&_charset_=ISO-8859-1', FORM), { name: 'é' })
  t.same(await send({ _charset_: 'UTF-8' }), ['/_charset_ additionalProperties'])
})

t.test('a field name creates nested values only as deep as the schema declares', async (t) => {
  const send = await bodyRoute(object({ f: object({}), any: {} }), ALL)
  const deep = `a${'[b]'.repeat(100)}`
  await table(
    t,
    send,
    [
      [`${deep}=1&c.d=2`, { [deep]: '1', 'c.d': '2' }],
      ['f[a][b]=1&f.c.d=2', { f: { a: { b: '1' }, 'c.d': '2' } }],
      ['any[a][b]=1', { any: { a: { b: '1' } } }],
      [`f${'[b]'.repeat(100)}=1`, [`/f${'/b'.repeat(63)} limit`]],
    ],
    FORM,
  )
})

t.test('a form picks the branch of a recursive union at every depth', async (t) => {
  const next = { $ref: '#' }
  const anyOf = [object({ n: integer, next }, ['n']), object({ on: boolean, next }, ['on'])]
  const send = await bodyRoute({ anyOf }, ALL)
  const levels = Array.from({ length: 30 }, (_, level) => (level % 2 ? { n: 1 } : { on: true }))
  const names = levels.map((node, level) => 'next.'.repeat(level) + Object.keys(node))
  t.strictSame(
    await send(names.map((name) => `${name}=1`).join('&'), FORM),
    levels.reduceRight((inner, node) => ({ ...node, next: inner })),
  )
})

t.test(
  'at the deepest levels of a recursive union, a nested value still selects the branch',
  async (t) => {
    const next = { $ref: '#' }
    const branch = (kind, value) => object({ of: object({ kind: { const: kind } }), value, next })
    const send = await bodyRoute({ anyOf: [branch('text', string), branch('count', integer)] }, ALL)
    const { next: inner } = await send('next.next.of.kind=count&next.next.value=1', FORM)
    t.strictSame(inner, { next: { of: { kind: 'count' }, value: 1 } })
  },
)

t.test(
  'at the deepest levels of a recursive union, a deeper field selects the branch',
  async (t) => {
    const next = { $ref: '#/$defs/Node' }
    const branch = (key, type) => object({ inner: object({ [key]: type }, [key]), next }, ['inner'])
    const Node = { anyOf: [branch('n', integer), branch('on', boolean)] }
    const send = await bodyRoute(object({ next }, [], { $defs: { Node } }), ALL)
    t.strictSame(await send('next.inner.n=1&next.next.inner.on=1', FORM), {
      next: { inner: { n: 1 }, next: { inner: { on: true } } },
    })
  },
)

t.test('named fields become an object when a union also allows an array', async (t) => {
  const value = { $ref: '#/$defs/Value' }
  const Value = { anyOf: [integer, list(value), { type: 'object', additionalProperties: value }] }
  const send = await bodyRoute(object({ v: value }, [], { $defs: { Value } }), ALL)
  t.strictSame(await send('v[a][0]=1&v.b.c=2', FORM), { v: { a: [1], b: { c: 2 } } })
  t.strictSame(await send('<r><v><a>1</a><b><c>2</c></b></v></r>', XML), {
    v: { a: 1, b: { c: 2 } },
  })
})

t.test(
  "named fields become an array's only item when they do not match the union's object",
  async (t) => {
    const anyOf = [list(object({ n: integer }, ['n'])), object({ id: integer }, ['id'])]
    const send = await bodyRoute(object({ v: { anyOf } }), ALL)
    t.strictSame(await send('v[n]=1', FORM), { v: [{ n: 1 }] })
    t.strictSame(await send('<r><v><n>1</n></v></r>', XML), { v: [{ n: 1 }] })
    t.strictSame(await send('v[id]=1', FORM), { v: { id: 1 } })
  },
)

t.test('XML normalizes every kind of line break, however many there are', async (t) => {
  const send = await bodyRoute(object({ a: string, b: string }), ALL)
  t.same(await send('<r b="1\r\n2"><a>1\r\n2\r3&#13;</a></r>', XML), { a: '1\n2\n3\r', b: '1 2' })
  const { a } = await send(`<r><a>${'x\r\n'.repeat(300_000)}</a></r>`, XML)
  t.ok(a === 'x\n'.repeat(300_000))
})

t.test('XML binds elements, attributes, lists and nil', async (t) => {
  const Order = closed({
    id: integer,
    note: { type: ['string', 'null'] },
    tags: list(string),
    lines: list(closed({ sku: string, qty: integer })),
    price: closed({ currency: string, value: number }),
    'a b': string,
    due: { ...string, format: 'date' },
  })
  await table(
    t,
    await bodyRoute(Order, ALL),
    [
      ['<order/>', {}],
      [
        '<o><due>\n  2030-01-31\n</due><note xsi:nil=" 1 "/></o>',
        { due: '2030-01-31', note: null },
      ],
      [
        '<?xml version="1.0" encoding="utf-16"?>\r\n<o:Order xmlns:o="u" ID="1">\r\n <!-- c --><o:Note> a &amp; <![CDATA[<b>]]>&#233;</o:Note></o:Order>',
        { id: 1, note: ' a & <b>é' },
      ],
      [
        Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><o><note>é</note></o>', 'latin1'),
        { note: 'é' },
      ],
      [utf16('<o><id>1</id></o>'), { id: 1 }],
      [utf16('<o><id>1</id></o>').swap16(), { id: 1 }],
      [
        '<o><id>\n  5\n</id><note xsi:nil="true"/><a_x0020_b>x</a_x0020_b></o>',
        { id: 5, note: null, 'a b': 'x' },
      ],
      [
        '<o><tags>a,b</tags><lines><sku>x</sku></lines></o>',
        { tags: ['a,b'], lines: [{ sku: 'x' }] },
      ],
      [
        '<o><tags><tag>a</tag></tags><lines><line qty="1"/><line/></lines></o>',
        { tags: ['a'], lines: [{ qty: 1 }, {}] },
      ],
      [
        '<o><tags>a</tags><id>1</id><tags>b</tags><price currency="EUR">9.5</price></o>',
        { tags: ['a', 'b'], id: 1, price: { currency: 'EUR', value: 9.5 } },
      ],
      [
        '<o id="1"><id>2</id><note><b>x</b></note>stray</o>',
        ['/id duplicate', '/note type', '/value additionalProperties'],
      ],
      ['<o><__proto__><a>1</a></__proto__></o>', ['/__proto__ propertyNames']],
    ],
    'application/soap+xml',
  )
})

t.test('malformed XML, entities and deep nesting are rejected', async (t) => {
  const send = await bodyRoute({}, ALL)
  t.match((await send.raw('<a>\n<b></a>', XML)).json().errors, [
    { code: 'syntax', line: 2, column: 4, detail: /missing end tag/ },
  ])
  t.match(
    (await send.raw('<a>😀😀😀😀😀\r<b></a>', XML)).json().errors,
    [{ line: 2, column: 4 }],
    'also after characters that take two code units',
  )
  for (const entity of [
    '<!ENTITY x SYSTEM "secret.txt">',
    '<!ENTITY y "ha"><!ENTITY x "&y;&y;">',
  ]) {
    t.match(await send.says(`<!DOCTYPE a [${entity}]><a>&x;</a>`, XML), [/entity isn't defined$/])
  }
  for (const depth of [70, 100_000]) {
    t.same(await send.says('<a>'.repeat(depth) + '</a>'.repeat(depth), XML), [
      'is nested deeper than the limit of 64 levels',
    ])
  }
})
