import t from 'tap'
import {
  appWith,
  boolean,
  closed,
  integer,
  list,
  number,
  object,
  queryRoute,
  string,
  table,
} from './support.js'

t.test('numbers are decimal, finite and exact', async (t) => {
  const send = await queryRoute(object({ i: integer, n: { ...number, maximum: 1000 } }))
  await table(t, send, [
    ['i=007&n=-1.50', { i: 7, n: -1.5 }],
    ['i=%2B5&n=.5', { i: 5, n: 0.5 }],
    ['i=+5+&n=1e3', { i: 5, n: 1000 }],
    ['i=2.0', { i: 2 }],
    ['i=2.5', ['/i type']],
    ['i=0x10&n=Infinity', ['/i type', '/n type']],
    ['i=1_000&n=-1e999', ['/n type', '/i type']],
    ['i=9007199254740993&n=NaN', ['/i type', '/n type']],
    ['i=1.00000000000000000001', ['/i type']],
    ['i=&n=%20', {}],
  ])
  t.same(await send.says('n=1,5'), [
    '/n must be a number with a decimal point, written without a comma',
  ])
})

t.test('numbers are parsed by the locale, and ambiguous ones are rejected', async (t) => {
  const schema = object({
    n: { anyOf: [number, { type: 'null' }] },
    ns: list(number),
    is: list(integer),
  })
  await table(t, await queryRoute(schema, { locale: 'de-DE' }), [
    ['n=1,5&ns=1,5&is=1,5', { n: 1.5, ns: [1.5], is: [1, 5] }],
    ['n=1.234,56', { n: 1234.56 }],
    ['n=1.234.567', { n: 1234567 }],
    ['n=19.99', { n: 19.99 }],
    ['n=1.234', ['/n type']],
    ['n=12.34,5', ['/n type']],
    ['n=1,2,3', ['/n type']],
  ])
  await table(t, await queryRoute(schema, { locale: 'fr-FR' }), [['n=1+234,5', { n: 1234.5 }]])
  await table(t, await queryRoute(schema, { locale: 'en-US' }), [
    ['n=1,234.5', { n: 1234.5 }],
    ['n=1,5', ['/n type']],
  ])
})

t.test('booleans have eight spellings, in any case', async (t) => {
  const send = await queryRoute(object({ b: boolean }))
  for (const word of ['true', '1', 'On', 'YES']) t.strictSame(await send(`b=${word}`), { b: true })
  for (const word of ['False', '0', 'off', 'no'])
    t.strictSame(await send(`b=${word}`), { b: false })
  await table(t, send, [
    ['b=2', ['/b type']],
    ['b=false&b=true', { b: true }],
    ['b=on&b=', { b: true }],
    ['b=true&b=true', ['/b duplicate']],
  ])
})

t.test('lists are repeated, bracketed, indexed or separated by commas', async (t) => {
  const tuple = { type: 'array', items: [integer, boolean] }
  const send = await queryRoute(
    object({ a: list(integer), s: list(string), e: list({ enum: ['x', 'y'] }), pair: tuple }),
  )
  await table(t, send, [
    ['a=1', { a: [1] }],
    ['a=1&a=2', { a: [1, 2] }],
    ['a[]=1&a[]=2', { a: [1, 2] }],
    ['a%5B%5D=1&a=2,3', { a: [1, 2, 3] }],
    ['a[10]=3&a[2]=2&a[0]=1', { a: [1, 2, 3] }],
    ['a=[1,2]', { a: [1, 2] }],
    ['s=Smith,+John&e=X,y', { s: ['Smith, John'], e: ['x', 'y'] }],
    ['s=[1]', { s: ['[1]'] }],
    ['pair=1,yes', { pair: [1, true] }],
    ['pair[1]=1', ['/pair type']],
    ['a=1,,x', ['/a/1 type', '/a/2 type']],
    ['a[0]=1&a[00]=2', ['/a/0 duplicate']],
    ['a[999999999]=1', ['/a limit']],
    ['a[x]=1', ['/a/0 type']],
  ])
})

t.test('objects are bracketed, dotted or JSON', async (t) => {
  const point = object({ x: integer, y: integer })
  const map = { type: 'object', additionalProperties: integer }
  const send = await queryRoute(
    object({ f: point, items: list(point), 'hub.mode': string, map, any: {}, sort: string }),
  )
  await table(t, send, [
    ['f[x]=1&f.y=2', { f: { x: 1, y: 2 } }],
    ['items[0].x=1&items[1][x]=2&items.1.y=3', { items: [{ x: 1 }, { x: 2, y: 3 }] }],
    ['f={"x":1}&items={"x":2}&items={"x":3}', { f: { x: 1 }, items: [{ x: 2 }, { x: 3 }] }],
    ['f={"x":"1"}', ['/f/x type']],
    ['f={"x":9007199254740993}', ['/f/x type']],
    ['f={"x":1,"x":2}', ['/f duplicate']],
    ['f={x}', ['/f syntax']],
    ['f={"x":1}&f[y]=2', ['/f duplicate']],
    ['hub.mode=on&utm[a].b=1&sort.dir=up', { 'hub.mode': 'on', 'utm[a].b': '1', 'sort.dir': 'up' }],
    ['map[a.b]=1&map.c=2', { map: { 'a.b': 1, c: 2 } }],
    ['any[a][]=1&any[b]=2', { any: { a: ['1'], b: '2' } }],
    ['sort[$ne]=1', ['/sort type']],
    ['items[][x]=1', ['/items type']],
    ['f[x=1&f.=2', { 'f[x': '1', 'f.': '2' }],
    [`any${'[a]'.repeat(70)}=1`, [`/any${'/a'.repeat(63)} limit`]],
  ])
})

t.test('no query key can change a prototype', async (t) => {
  const send = await queryRoute(object({ f: { type: 'object' } }))
  await table(t, send, [
    ['__proto__=1', ['/__proto__ propertyNames']],
    ['f[__proto__][admin]=1', ['/f/__proto__ propertyNames']],
    ['f={"__proto__":{"admin":1}}', ['/f propertyNames']],
    ['f[constructor][prototype][admin]=1', ['/f/constructor propertyNames']],
    ['__proto__[admin]=1', { '__proto__[admin]': '1' }],
  ])
  t.equal({}.admin, undefined)
})

t.test('keys and listed values match in any case when none matches exactly', async (t) => {
  const cases = { anyOf: [{ const: 'a' }, { const: 'A' }, { const: 'Big' }] }
  const send = await queryRoute(closed({ pageSize: integer, x: string, X: string, e: cases }))
  await table(t, send, [
    ['PAGESIZE=1&e=big', { pageSize: 1, e: 'Big' }],
    ['x=1&X=2&e=A', { x: '1', X: '2', e: 'A' }],
    ['pagesize=1&pageSize=2', ['/pageSize duplicate']],
    ['e=b&other=', ['/e enum', '/other additionalProperties']],
  ])
})

t.test('a blank field is absent, unless it is a string or required', async (t) => {
  const fields = {
    s: string,
    day: { ...string, format: 'date' },
    n: { ...integer, default: 5 },
    maybe: { type: ['integer', 'null'] },
    all: list(integer),
  }
  await table(t, await queryRoute(object(fields)), [
    ['s=&day=&n=&maybe=&all=', { s: '', n: 5 }],
    ['maybe=null&s=null', { maybe: null, s: 'null', n: 5 }],
  ])
  await table(t, await queryRoute(object(fields, ['day', 'maybe', 'all'])), [
    ['day=&maybe=&all=', ['/day required']],
    ['day=2030-01-31&maybe=&all=', { day: '2030-01-31', maybe: null, all: [], n: 5 }],
  ])
})

t.test('a string is coerced for the union branch that it matches', async (t) => {
  const email = { ...string, format: 'email' }
  const byKind = {
    oneOf: [
      object({ kind: { const: 'id' }, value: integer }, ['kind']),
      object({ kind: { const: 'flag' }, value: boolean }, ['kind']),
    ],
  }
  const send = await queryRoute(
    object({
      who: { anyOf: [email, integer] },
      size: { anyOf: [integer, { const: 'all' }] },
      one: { anyOf: [string, list(string)] },
      by: byKind,
    }),
  )
  await table(t, send, [
    ['who=5&size=ALL&one=a', { who: 5, size: 'all', one: 'a' }],
    ['who=a@b.example&size=5&one=a&one=b', { who: 'a@b.example', size: 5, one: ['a', 'b'] }],
    ['by.kind=id&by.value=1', { by: { kind: 'id', value: 1 } }],
    ['by.kind=FLAG&by.value=1', { by: { kind: 'flag', value: true } }],
    ['by.kind=id&by.value=x', ['/by/value type']],
    ['by.kind=other', ['/by/kind enum']],
  ])
})

t.test('conditional schemas can depend on another query field', async (t) => {
  const when = (type, value) => ({
    if: { properties: { type: { const: type } } },
    // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
    then: { properties: { value } },
  })
  const send = await queryRoute(
    object({ type: { enum: ['name', 'email', 'id'], default: 'name' } }, ['value'], {
      allOf: [
        when('email', { ...string, format: 'email' }),
        when('id', { ...integer, default: 1 }),
      ],
    }),
  )
  await table(t, send, [
    ['value=5', { value: '5', type: 'name' }],
    ['type=id&value=5', { type: 'id', value: 5 }],
    ['type=Email&value=su@example.com', { type: 'email', value: 'su@example.com' }],
    ['type=email&value=Su', ['/value format']],
    ['', ['/value required']],
  ])
})

t.test('a bad escape is never passed on half decoded', async (t) => {
  await table(t, await queryRoute(object({ q: string })), [
    ['q=100%+caf%C3%A9&a%20%=%&a%20%=%25', { q: '100% café', 'a %': ['%', '%'] }],
    ['q=caf%E9', ['/q encoding']],
    ['q=%25E9', { q: '%E9' }],
  ])
})

t.test('the number of fields is limited', async (t) => {
  const send = await queryRoute(object({}), { limits: { fields: 2 } })
  t.same(await send('a=1&&b=2&'), { a: '1', b: '2' })
  t.same(await send.says('a=1&a=2&a=3'), ['has more than the limit of 2 fields'])
})

t.test("params are coerced, and a hook's changes to the input are bound", async (t) => {
  const app = await appWith()
  const schema = {
    params: closed({ id: integer, part: { ...integer, default: 1 } }),
    query: object({ tenant: integer }),
  }
  const onRequest = async (request) => {
    request.query.tenant = '7'
  }
  app.get('/:shop/:id/:part?', { schema, onRequest }, ({ params, query }) => ({ params, query }))
  t.strictSame((await app.inject('/a/5?tenant=1%')).json(), {
    params: { id: 5, part: 1 },
    query: { tenant: 7 },
  })
})
