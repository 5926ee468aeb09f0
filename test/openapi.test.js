import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import { Validator } from '@seriousme/openapi-schema-validator'
import { type } from 'arktype'
import Fastify from 'fastify'
import okapi, { conflict, fileField, ok } from 'fastify-okapi'
import bind from 'fastify-okapi/bind'
import cacheControl from 'fastify-okapi/cache-control'
import result from 'fastify-okapi/result'
import * as zodProvider from 'fastify-type-provider-zod'
import t from 'tap'
import Type from 'typebox'
import * as v from 'valibot'
import * as z from 'zod'

const PROBLEM = 'application/problem+json'

const Category = z.object({
  name: z.string().meta({ examples: ['Tea'] }),
  weight: z.number().positive().nullable(),
  rank: z.int().lt(10),
  at: z.tuple([z.number(), z.string()]),
  labels: z.record(z.string(), z.string()),
  get children() {
    return z.array(Category).describe('Its parts')
  },
})

function declareRoutes(app) {
  const Item = Type.Object({ id: Type.Integer() })
  const errors = { Missing: 404, Hidden: 404, Odd: 400, Taken: () => conflict() }
  app.get(
    '/items/:id',
    {
      schema: {
        params: v.object({ id: v.number() }),
        query: Type.Object({ page: Type.Integer({ default: 1 }) }),
        headers: type({ 'x-key': 'string' }),
        cookies: z.object({ theme: z.enum(['dark', 'light']).optional() }),
        response: { 200: Item },
      },
      config: { errors, produces: ['application/json', 'application/xml'] },
    },
    () => ok({ id: 1 }),
  )
  app.post(
    '/categories',
    {
      schema: {
        body: Category,
        response: { 201: { content: { 'application/json': { schema: Category } } }, 400: Item },
      },
      config: { bind: { accepts: ['json', 'form'], status: 422 } },
    },
    () => ok(),
  )
  app.post(
    '/covers',
    { schema: { body: Type.Object({ cover: fileField({ types: ['image/*'] }) }) } },
    () => ok(),
  )
  const content = { 'application/json': { schema: z.object({ a: z.string() }) } }
  app.put('/notes', { schema: { body: { content } }, config: { bind: { accepts: ['xml'] } } }, () =>
    ok(),
  )
  app.get('/plain', () => 'plain')
}

for (const openapi of ['3.0.3', '3.1.0']) {
  for (const place of ['before', 'after']) {
    t.test(`OpenAPI ${openapi}, with swagger ${place} Okapi`, async (t) => {
      const app = Fastify()
      if (place === 'after') await app.register(okapi)
      await app.register(swagger, { openapi: { openapi, info: { title: 'Shop', version: '1' } } })
      await app.register(swaggerUi)
      if (place === 'before') await app.register(okapi)
      declareRoutes(app)
      const document = (await app.inject('/documentation/json')).json()
      const validator = new Validator()
      t.same(await validator.validate(structuredClone(document)), { valid: true })
      t.doesNotThrow(() => validator.resolveRefs())
      t.equal((await app.inject('/documentation')).statusCode, 200)

      const { paths } = document
      const { parameters, responses } = paths['/items/{id}'].get
      t.same(
        parameters.map((p) => `${p.in} ${p.name} ${p.schema.type} ${p.required}`),
        [
          'query page integer false',
          'path id number true',
          'header x-key string true',
          'cookie theme string false',
        ],
      )
      t.same(Object.keys(responses), ['200', '400', '404', '406', 'default'])
      t.same(Object.keys(responses[200].content), ['application/json', 'application/xml'])
      t.equal(responses[404].description, 'Not Found: Missing, Hidden')
      t.hasProps(responses[400].content[PROBLEM].schema.properties, ['status', 'errors', 'code'])

      const { post } = paths['/categories']
      t.same(Object.keys(post.requestBody.content), [
        'application/json',
        'application/x-www-form-urlencoded',
      ])
      t.match(post.requestBody.content['application/json'].schema.properties, {
        rank: { maximum: 9 },
        children: { type: 'array' },
      })
      t.match(post.responses[201].content['application/json'].schema, {
        properties: { name: { type: 'string' } },
      })
      t.same(
        Object.keys(post.responses[400].content),
        ['application/json'],
        "the route's own is kept",
      )
      t.hasProps(post.responses, ['415', '422'])
      t.match(
        paths['/covers'].post.requestBody.content['multipart/form-data'].schema.properties.cover,
        { type: 'string', format: 'binary' },
      )
      t.same(Object.keys(paths['/notes'].put.requestBody.content), [
        'application/json',
        'application/xml',
      ])
      t.same(Object.keys(paths['/plain'].get.responses), ['200'])

      const served = await app.inject({ url: '/items/1', headers: { 'x-key': 'k' } })
      t.same(served.json(), { id: 1 }, 'describing a route does not change it')
    })
  }
}

for (const plugins of [
  [result, bind],
  [bind, result],
]) {
  t.test('an async response schema filters XML too, and bind reads that XML back', async (t) => {
    const app = Fastify()
    for (const plugin of plugins) await app.register(plugin)
    const Thing = z.object({
      'a b': z.array(z.int()),
      no: z.null(),
      name: z.string().transform(async (name) => name.trim()),
    })
    const thing = { 'a b': [1], no: null, name: '<x>' }
    app.get(
      '/',
      { schema: { response: { 200: Thing } }, config: { produces: ['application/xml'] } },
      () => ok({ ...thing, name: ' <x> ', secret: 1 }),
    )
    app.post(
      '/',
      { schema: { body: Thing.strict() }, config: { bind: { accepts: ['xml'] } } },
      (request) => request.body,
    )
    const { body: payload, headers } = await app.inject('/')
    const response = await app.inject({
      method: 'POST',
      url: '/',
      payload,
      headers: { 'content-type': headers['content-type'] },
    })
    t.same(response.json(), thing)
  })
}

for (const openapi of ['3.0.3', '3.1.0']) {
  t.test(`OpenAPI ${openapi} takes references, cycles, tuples and exclusive bounds`, async (t) => {
    const app = Fastify()
    await app.register(okapi)
    await app.register(swagger, { openapi: { openapi, info: { title: 'Shop', version: '1' } } })
    app.addSchema({ $id: 'User', type: 'object', properties: { name: { type: 'string' } } })
    const schemas = {
      shared: { $ref: 'User#' },
      cyclic: Type.Cyclic({ Node: Type.Object({ parts: Type.Array(Type.Ref('Node')) }) }, 'Node'),
      local: {
        type: 'object',
        properties: { n: { $ref: '#/$defs/N' } },
        $defs: { N: { type: 'integer' } },
      },
      bounds: Type.Object({
        at: Type.Tuple([Type.Integer()]),
        price: Type.Number({ exclusiveMinimum: 0 }),
        count: Type.Integer({ exclusiveMaximum: 10, maximum: 5 }),
        either: { type: ['string', 'array'] },
      }),
      zod: z.object({
        at: z.coerce.date(),
        id: z.coerce.bigint(),
        n: z.preprocess(Number, z.int()),
      }),
    }
    for (const [name, schema] of Object.entries(schemas)) {
      app.post(`/${name}`, { schema: { body: schema, response: { 200: schema } } }, (request) =>
        ok(request.body),
      )
    }
    await app.ready()
    const text = JSON.stringify(app.swagger())
    const validator = new Validator()
    t.same(await validator.validate(JSON.parse(text)), { valid: true })
    t.doesNotThrow(() => validator.resolveRefs())
    t.notMatch(text, 'x-okapi')

    const bodyOf = (name) =>
      JSON.parse(text).paths[`/${name}`].post.requestBody.content['application/json'].schema
    t.match(bodyOf('shared').$ref, '#/components/schemas/')
    t.equal(bodyOf('cyclic').properties.parts.type, 'array')
    t.same(bodyOf('local').properties.n, { type: 'integer' })
    t.same(bodyOf('bounds').properties.count, { type: 'integer', maximum: 5 })
    t.equal(bodyOf('zod').properties.at.format, 'date-time')
    const payload = { parts: [{ parts: [] }] }
    t.same((await app.inject({ method: 'POST', url: '/cyclic', payload })).json(), payload)
  })
}

async function documentOf(schema, setUp) {
  const app = Fastify()
  await app.register(bind)
  await app.register(swagger, { openapi: { info: { title: 'Shop', version: '1' } } })
  setUp?.(app)
  app.post('/', { schema }, () => '')
  await app.ready()
  return JSON.parse(JSON.stringify(app.swagger()))
}

t.test('the documented body schema allows all that the route accepts', async (t) => {
  const text = { type: 'string' }
  const hasText = { type: 'array', contains: text }
  const anyList = { type: 'array', items: {} }
  const rows = [
    [{ type: 'array', prefixItems: [text] }, anyList],
    [
      { type: 'array', items: [text], additionalItems: false },
      { type: 'array', items: { anyOf: [text] }, maxItems: 1 },
    ],
    [
      { type: 'integer', minimum: 0, exclusiveMinimum: true },
      { type: 'integer', minimum: 1 },
    ],
    [
      { properties: { a: text, b: { $ref: '#/properties/a' } } },
      { properties: { a: text, b: text } },
    ],
    [{ $defs: {}, title: 'No text', not: hasText }, { title: 'No text' }],
    [{ $defs: {}, oneOf: [hasText, text] }, { allOf: [{ anyOf: [anyList, text] }] }],
    [
      z.file().max(8),
      { type: 'string', format: 'binary', maxLength: 8, 'x-file': { maxBytes: 8 } },
    ],
    [z.date(), { type: 'string', format: 'date-time' }],
    [
      z.bigint(),
      {
        format: 'int64',
        pattern: '^-?[0-9]{1,1000}$',
        allOf: [{ anyOf: [{ type: 'string' }, { type: 'integer' }] }],
      },
    ],
  ]
  for (const [body, shown] of rows) {
    const document = await documentOf({ body })
    t.same(document.paths['/'].post.requestBody.content['application/json'].schema, shown)
    t.same(await new Validator().validate(document), { valid: true })
  }
})

t.test('a response of z.void() has no content', async (t) => {
  const { paths } = await documentOf({ response: { 204: z.void().describe('Deleted') } })
  t.same(paths['/'].post.responses, { 204: { description: 'Deleted' } })
})

t.test("an app with its own compilers gets its own schemas in swagger's transform", async (t) => {
  const Item = z.object({ id: z.int() })
  const seen = []
  const app = Fastify()
  await app.register(bind)
  await app.register(swagger, {
    openapi: {},
    transform({ schema, url }) {
      seen.push(schema.body, schema.response[200])
      return { schema: {}, url }
    },
  })
  app.setValidatorCompiler(() => () => true).setSerializerCompiler(() => JSON.stringify)
  app.post('/', { schema: { body: Item, response: { 200: Item } } }, () => '')
  await app.ready()
  app.swagger()
  t.equal(seen[0], Item)
  t.equal(seen[1], Item)
})

t.test("errors and produces leave fastify-type-provider-zod's document working", async (t) => {
  const app = Fastify()
  await app.register(swagger, { openapi: {}, transform: zodProvider.jsonSchemaTransform })
  await app.register(okapi)
  app.setValidatorCompiler(zodProvider.validatorCompiler)
  app.setSerializerCompiler(zodProvider.serializerCompiler)
  const config = { errors: { SoldOut: 409 }, produces: ['application/json', 'application/xml'] }
  const schema = { body: z.object({ n: z.int() }), response: { 200: z.string() } }
  app.post('/typed', { schema, config }, () => 'x')
  app.get('/bare', { config }, () => 'x')
  await app.ready()
  const { paths } = app.swagger()
  t.equal(paths['/typed'].post.responses[200].content['application/xml'].schema.type, 'string')
  t.strictSame(Object.keys(paths['/bare'].get['x-okapi-problems']), ['406', '409'])
})

const conditional = () => ({ etag: 1 })

for (const [openapi, plugins] of [
  ['3.0.3', [cacheControl, bind, result]],
  ['3.1.0', [result, bind, cacheControl]],
]) {
  t.test(`OpenAPI ${openapi} shows preconditions, which are not validated as input`, async (t) => {
    const app = Fastify()
    for (const plugin of plugins) await app.register(plugin)
    await app.register(swagger, { openapi: { openapi, info: { title: 'Shop', version: '1' } } })
    const config = { conditional, requireIfMatch: true }
    const schema = { headers: z.object({ 'x-key': z.string() }), response: { 200: z.object({}) } }
    for (const method of ['GET', 'PUT'])
      app.route({ method, url: '/', schema, config, handler: () => ({}) })
    app.patch('/', { config: { conditional } }, () => '')
    app.delete('/', { config: { requireIfMatch: true } }, () => '')
    const headers = Type.Object({ 'If-Match': Type.Optional(Type.String()) })
    app.post('/', { schema: { headers }, config: { requireIfMatch: true } }, () => '')
    await app.ready()
    const document = JSON.parse(JSON.stringify(app.swagger()))
    t.same(await new Validator().validate(structuredClone(document)), { valid: true })

    const { get, put, patch, post, delete: remove } = document.paths['/']
    const summary = ({ parameters, responses }) => [
      parameters.map(({ name, required }) => (required ? `${name}!` : name)).join(' '),
      Object.keys(responses).join(' '),
    ]
    const others = 'if-none-match if-unmodified-since'
    t.same(summary(get), [`x-key! if-match ${others} if-modified-since`, '200 304 400 412'])
    t.same(summary(put), [`x-key! if-match! ${others}`, '200 400 412 428'])
    t.same(summary(patch), [`if-match ${others}`, '200 412'])
    t.same(summary(remove), ['if-match!', '200 412 428'])
    t.same(summary(post), ['If-Match!', '200 400 412 428'])
    for (const status of [200, 304])
      t.same(Object.keys(get.responses[status].headers), ['ETag', 'Last-Modified'])
    t.notOk(get.responses[304].content)
    t.ok(put.responses[428].content[PROBLEM])
    for (const method of ['PUT', 'DELETE', 'POST']) {
      t.equal((await app.inject({ method, url: '/', headers: { 'x-key': 'k' } })).statusCode, 428)
    }
  })
}

t.test("preconditions leave fastify-type-provider-zod's document working", async (t) => {
  const app = Fastify()
  await app.register(swagger, { openapi: {}, transform: zodProvider.jsonSchemaTransform })
  await app.register(okapi)
  app.setValidatorCompiler(zodProvider.validatorCompiler)
  app.setSerializerCompiler(zodProvider.serializerCompiler)
  const config = { conditional, requireIfMatch: true }
  const schema = { headers: z.object({ a: z.string() }), response: { 200: z.string() } }
  app.get('/', { schema, config }, () => 'x')
  app.put('/', { config }, () => 'x')
  await app.ready()
  const { get, put } = app.swagger().paths['/']
  t.strictSame(Object.keys(get.responses), ['200'])
  t.strictSame(Object.keys(put['x-okapi-problems']), ['412', '428'])
})

for (const plugins of [
  [result, cacheControl],
  [cacheControl, result],
]) {
  t.test('conditional is given the media type that the response will have', async (t) => {
    const app = Fastify()
    for (const plugin of plugins) await app.register(plugin)
    let seen
    const record = (_request, context) => {
      seen = context
    }
    const [json, xml] = ['application/json', 'application/xml']
    for (const [name, produces] of Object.entries({
      both: [json, xml],
      json: [json],
      none: undefined,
    })) {
      app.get(`/${name}`, { config: { conditional: record, produces } }, () => ok({}))
    }
    for (const [url, accept, mediaType] of [
      ['/both', '*/*', json],
      ['/both', `${json};q=0.5, application/*`, xml],
      ['/both', 'image/png', undefined],
      ['/json', xml, json],
      ['/none', json, undefined],
    ]) {
      const { headers } = await app.inject({ url, headers: { accept } })
      t.strictSame(seen, { mediaType }, `${url} ${accept}`)
      if (mediaType) t.match(headers['content-type'], mediaType)
    }
  })
}
