import cookie from '@fastify/cookie'
import formbody from '@fastify/formbody'
import t from 'tap'
import * as z from 'zod'
import {
  appWith,
  bodyRoute,
  closed,
  integer,
  list,
  number,
  object,
  outcomeOf,
  queryRoute,
  string,
  table,
} from './support.js'

const FORM = 'application/x-www-form-urlencoded'
const texts = list(string)
const range = object({ min: number, max: number })
const styled = (schema, style, explode) => ({ ...schema, style, explode })

async function pathRoute(params, url = '/:v', setUp = undefined) {
  const app = await appWith()
  setUp?.(app)
  app.get(url, { schema: { params } }, (request) => ({ value: request.params }))
  return async (path) => outcomeOf(await app.inject(`/${path}`))
}

async function warningsOf(route, serverOptions) {
  const warnings = []
  const stream = { write: (line) => warnings.push(JSON.parse(line).msg) }
  const app = await appWith({}, { logger: { level: 'warn', stream }, ...serverOptions })
  const routes = async (scope) => scope.route({ method: 'GET', handler: () => '', ...route })
  await app.register(routes, { prefix: route.prefix }).ready()
  return warnings
}

t.test('each style of a path is read', async (t) => {
  const rows = [
    [texts, 'a,b%2Cc,%252C,é', ['a', 'b,c', '%2C', 'é']],
    [texts, 'a%2Cb', ['a,b']],
    [list(integer), '1%2C2,3', [1, 2, 3]],
    [list(integer), '[1,2]', [1, 2]],
    [list({ enum: ['a,b', 'c'] }), 'a%2Cb,c', ['a,b', 'c']],
    [{ anyOf: [string, texts] }, 'a,b', 'a,b'],
    [range, 'min,1.5,max,2', { min: 1.5, max: 2 }],
    [range, '{"min":1,"max":2}', { min: 1, max: 2 }],
    [styled(range, 'simple', true), 'min=1,max=2', { min: 1, max: 2 }],
    [styled(string, 'label'), '.a.b', 'a.b'],
    [styled(number, 'label'), '.5', 5],
    [styled(number, 'label'), '5', 5],
    [styled(texts, 'label'), '.a.b,c', ['a.b', 'c']],
    [styled(texts, 'label'), '.a.b%2Ec', ['a', 'b.c']],
    [styled(texts, 'label', true), '.a,b.c', ['a,b', 'c']],
    [styled(range, 'label', true), '.min=1.5.max=2', { min: 1.5, max: 2 }],
    [styled(string, 'matrix'), ';v=a,b%3B', 'a,b;'],
    [styled(string, 'matrix'), ';v', ''],
    [styled(texts, 'matrix'), ';v=a,b', ['a', 'b']],
    [styled(texts, 'matrix', true), ';v=a%3Bv%3D;v=b', ['a;v=', 'b']],
    [styled(range, 'matrix'), ';v=min,1', { min: 1 }],
    [styled(range, 'matrix', true), ';min=1;max=2', { min: 1, max: 2 }],
  ]
  for (const [v, path, expected] of rows) {
    t.strictSame(await (await pathRoute(object({ v })))(path), { v: expected }, path)
  }
})

t.test('a path that is not in its style is a 400', async (t) => {
  const rows = [
    [range, 'min,1,max', '/v type'],
    [range, 'min,1,min,2', '/v/min duplicate'],
    [range, '__proto__,1', '/v/__proto__ propertyNames'],
    [styled(range, 'simple', true), 'min,max', '/v type'],
    [styled(integer, 'matrix'), ';other=1', '/v type'],
  ]
  for (const [v, path, fault] of rows) {
    t.strictSame(await (await pathRoute(object({ v })))(path), [fault], path)
  }
})

t.test('escaped commas are found wherever the URL has the param', async (t) => {
  const params = object({ a: texts, b: texts, '*': texts })
  const rows = [
    ['/:a/x/:b', 'p,q/x/p%2Cq?z=p,q', { a: ['p', 'q'], b: ['p,q'] }],
    ['/%::/:a-:b.csv', '%25:/p%2Cq,r-s,t%2C.csv', { a: ['p,q', 'r'], b: ['s', 't,'] }],
    ['/:a(^[^/]+$)/:b?', 'p/q%2Cr,s', { a: ['p'], b: ['q,r', 's'] }],
    ['/x/*', 'x/p/q%2C,r', { '*': ['p/q,', 'r'] }],
  ]
  for (const [url, path, expected] of rows) {
    t.strictSame(await (await pathRoute(params, url))(path), expected, url)
  }
  const replaced = await pathRoute(params, '/:a', (app) =>
    app.addHook('onRequest', async (request) => {
      request.params.a = '100%,y'
    }),
  )
  t.strictSame(await replaced('p%2Cq'), { a: ['100%', 'y'] }, "a hook's value is split too")
})

t.test('each style of a query or a form is read, beside the usual spellings', async (t) => {
  const schema = closed({
    commas: styled(texts, 'form', false),
    spaces: styled(texts, 'spaceDelimited'),
    pipes: styled(texts, 'pipeDelimited'),
    repeated: styled(texts, 'pipeDelimited', true),
    pairs: { ...range, explode: false },
    spread: styled(range, 'form'),
    deep: styled(range, 'deepObject', true),
    json: { ...texts, 'x-consume': 'application/json' },
    plain: texts,
  })
  const rows = [
    ['commas=a+b,c%2Cd', { commas: ['a b', 'c,d'] }],
    ['Commas=a,b&Commas=a%2Cb', { commas: ['a', 'b', 'a,b'] }],
    ['commas[]=a,b', { commas: ['a,b'] }],
    ['commas=', {}],
    ['spaces=a%20b+c,d', { spaces: ['a', 'b', 'c,d'] }],
    ['pipes=a|b%7Cc', { pipes: ['a', 'b', 'c'] }],
    ['repeated=a|b&repeated=c', { repeated: ['a|b', 'c'] }],
    ['pairs=min,1,max,2', { pairs: { min: 1, max: 2 } }],
    ['pairs[min]=1', { pairs: { min: 1 } }],
    ['min=1&max=2', { spread: { min: 1, max: 2 } }],
    ['min=1&spread.min=2', ['/spread duplicate']],
    ['min=1&other=2', ['/other additionalProperties']],
    ['deep[min]=1', { deep: { min: 1 } }],
    ['json=["a,b"]', { json: ['a,b'] }],
    ['plain=a,b', { plain: ['a,b'] }],
  ]
  await table(t, await queryRoute(schema), rows)
  await table(t, await bodyRoute(schema, { accepts: ['form'] }), rows, FORM)
  const parsedByApp = await bodyRoute(schema, { accepts: ['form'] }, (app) =>
    app.register(formbody),
  )
  t.strictSame(await parsedByApp('commas=a,b', FORM), { commas: ['a', 'b'] })
})

t.test('a spread record takes the fields that no other property has', async (t) => {
  const labels = { type: 'object', additionalProperties: string, explode: true }
  const send = await queryRoute(object({ labels, page: integer }))
  t.strictSame(await send('page=1&a.b=x&c=y'), { page: 1, labels: { 'a.b': 'x', c: 'y' } })
})

t.test("a style is read from the object around a parameter, and from Zod's meta", async (t) => {
  const tags = z.array(z.string())
  const own = tags.meta({ style: 'pipeDelimited' }).nullable().optional()
  const splitsItself = z.preprocess((text) => text.split(';'), tags).optional()
  const schema = z.object({ a: tags, b: own, c: splitsItself, q: z.string() })
  const send = await queryRoute(schema.meta({ explode: false }))
  t.strictSame(await send('a=1,2&b=1,2|3&c=1,2;3&q=1,2'), {
    a: ['1', '2'],
    b: ['1,2', '3'],
    c: ['1,2', '3'],
    q: '1,2',
  })
})

t.test('the styles of headers and cookies are read', async (t) => {
  const headers = object({ 'X-Pairs': range, 'x-exploded': { ...range, explode: true } })
  const cookies = object({
    commas: { ...texts, explode: false },
    many: { ...texts, explode: true },
    joined: { ...texts, explode: true },
    spread: { ...range, explode: true },
  })
  for (const plugin of [undefined, cookie]) {
    const app = await appWith({}, {}, plugin)
    app.get('/', { schema: { headers, cookies } }, ({ headers, boundCookies }) => [
      headers['x-pairs'],
      headers['x-exploded'],
      boundCookies,
    ])
    const sent = {
      'x-pairs': 'min,1, max,2',
      'x-exploded': 'min=3, max=4',
      cookie: 'commas=a,b%2Cc; many=a; many=b%20c; joined=a&joined=b; min=5; other=1',
    }
    t.strictSame((await app.inject({ url: '/', headers: sent })).json(), [
      { min: 1, max: 2 },
      { min: 3, max: 4 },
      { commas: ['a', 'b', 'c'], many: ['a', 'b c'], joined: ['a', 'b'], spread: { min: 5 } },
    ])
  }
})

t.test('a style that cannot apply is named at start-up', async (t) => {
  const rows = [
    ['querystring', styled(texts, 'matrix'), /has the style matrix, but can have form, space/],
    ['querystring', styled(texts, 'pipeDelimted'), /has the style pipeDelimted/],
    ['querystring', styled(string, 'deepObject'), /is neither a list nor an object/],
    ['querystring', styled(list(range), 'form', false), /cannot hold lists or objects/],
    ['querystring', { ...texts, explode: 'false' }, /neither true nor false/],
    ['headers', styled(texts, 'form'), /can have simple$/],
    ['cookies', styled(texts, 'pipeDelimited'), /can have form$/],
    ['params', styled(list(number), 'label'), /decimal points/],
    ['params', styled(texts, 'matrix'), /useSemicolonDelimiter/],
  ]
  const server = { routerOptions: { useSemicolonDelimiter: true } }
  for (const [key, v, reason] of rows) {
    const warnings = await warningsOf({ url: '/:v', schema: { [key]: object({ v }) } }, server)
    t.equal(warnings.length, 1)
    t.match(warnings[0], `GET /:v: in schema.${key}, v has`)
    t.match(warnings[0], reason)
  }
  const body = object({ v: styled(texts, 'label') })
  const form = { method: 'POST', url: '/', config: { bind: { accepts: ['form', 'multipart'] } } }
  t.match(await warningsOf({ ...form, schema: { body } }), { length: 1, 0: /schema\.body, v/ })
  const querystring = object({ q: string, range }, [], { style: 'deepObject' })
  t.strictSame(await warningsOf({ url: '/', schema: { querystring } }), [])
})

t.test('a required param that the URL lacks is named at start-up', async (t) => {
  for (const params of [object({ id: string }, ['id']), z.object({ id: z.string() })]) {
    t.strictSame(await warningsOf({ url: '/books/:bookId', schema: { params } }), [
      'GET /books/:bookId: in schema.params, id is required, but the URL has only bookId',
    ])
  }
  const names = ['shop', 'from', 'to', 'ID', '*', 'page']
  const params = object({ page: { ...integer, default: 1 }, spare: string }, names)
  const url = '/a::b/:from-:to/:id(^(?:\\d+)$)/*'
  t.strictSame(await warningsOf({ prefix: '/:shop', url, schema: { params } }), [])
})
