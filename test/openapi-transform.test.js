import { conflict, defineRoutes, fileField, ok, transformOpenApi } from 'fastify-okapi'
import * as zodProvider from 'fastify-type-provider-zod'
import t from 'tap'
import Type from 'typebox'
import * as z from 'zod'
import { documentedApp, VERSIONS, validDocument } from './support/openapi.js'

const JSON_TYPE = 'application/json'
const PROBLEM = 'application/problem+json'
const FORM = 'application/x-www-form-urlencoded'
const CLASH = 'OKAPI_SCHEMA_NAME_CLASH'

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const bodyOf = (operation) => operation.requestBody.content[JSON_TYPE].schema
const resultOf = (operation) => operation.responses[200].content[JSON_TYPE].schema
const problemOf = (operation, status) => operation.responses[status].content[PROBLEM].schema
const namesIn = ({ components }) =>
  Object.keys(components.schemas)
    .filter((name) => !name.endsWith('Problem'))
    .sort()
const echo = (request) => ok(request.body)
const both = (schema) => ({ schema: { body: schema, response: { 200: schema } } })

const Owner = z.object({ name: z.string() }).meta({ id: 'Owner' })
const Project = z
  .object({ owner: Owner.nullable(), state: z.enum(['open', 'done']).default('open') })
  .meta({ id: 'Project' })
const Team = z.object({ projects: z.array(Project) }).meta({ id: 'Team' })

for (const version of VERSIONS) {
  const test = (title, body) => t.test(`OpenAPI ${version}: ${title}`, body)

  test('Zod schemas with an id are components, with Input where the request differs', async (t) => {
    const app = await documentedApp(version)
    app.post('/teams', both(Team), echo)
    app.post('/owners', both(Owner), echo)
    app.post('/drafts', { schema: { body: z.object({}).meta({ id: 'Draft' }) } }, echo)
    const document = await validDocument(t, app)
    const { paths, components } = document
    t.same(namesIn(document), ['Draft', 'Owner', 'Project', 'ProjectInput', 'Team', 'TeamInput'])
    t.same(bodyOf(paths['/teams'].post), ref('TeamInput'))
    t.same(resultOf(paths['/teams'].post), ref('Team'))
    t.same(bodyOf(paths['/owners'].post), ref('Owner'))
    t.same(components.schemas.TeamInput.properties.projects.items, ref('ProjectInput'))
    t.same(components.schemas.ProjectInput.required, ['owner'])
    t.same(components.schemas.Project.required, ['owner', 'state'])
  })

  test('a named schema is one component however it is wrapped', async (t) => {
    const app = await documentedApp(version)
    const State = z.enum(['open', 'done']).meta({ id: 'State' })
    const wrapped = [Owner, State].flatMap((schema) => [
      schema,
      schema.describe('Described'),
      schema.optional(),
      schema.nullable().default(null),
      schema.readonly(),
      schema.refine(() => true),
      z.lazy(() => schema),
    ])
    for (const [index, schema] of wrapped.entries()) {
      app.post(`/${index}`, both(schema), echo)
      app.put(`/${index}`, both(z.object({ schema })), echo)
      app.get(`/${index}`, { schema: { querystring: z.object({ schema }) } }, echo)
    }
    app.patch('/', both(Owner.extend({ age: z.int() }).partial()), echo)
    app.get('/', { schema: { querystring: Owner } }, echo)
    const document = await validDocument(t, app)
    t.same(namesIn(document), ['Owner', 'State'])
    t.same(document.paths['/'].get.parameters[0].schema, { type: 'string' })
  })

  test('the schema of a PATCH keeps its name, unless another request has it', async (t) => {
    const app = await documentedApp(version)
    const Changes = Project.partial().meta({ id: 'Changes' })
    app.patch('/one', { schema: { body: Changes } }, echo)
    app.patch('/two', { schema: { body: Changes } }, echo)
    app.patch('/shared', { schema: { body: Project } }, echo)
    app.put('/later', { schema: { body: Project } }, echo)
    const { paths, components } = await validDocument(t, app)
    t.same(
      [bodyOf(paths['/one'].patch), bodyOf(paths['/two'].patch)],
      Array(2).fill(ref('Changes')),
    )
    const state = { type: 'string', enum: ['open', 'done'] }
    t.same(components.schemas.Changes.properties.state, state)
    t.same(bodyOf(paths['/shared'].patch).properties.state, state)
    t.same(components.schemas.Project.properties.state, { ...state, default: 'open' })
  })

  test("a 204 has no content, and an error's fixed headers are listed", async (t) => {
    const app = await documentedApp(version)
    const errors = { Busy: { status: 429, headers: { 'retry-after': 5 } } }
    const response = { 204: z.undefined().describe('Deleted') }
    app.delete('/', { schema: { response }, config: { errors } }, () => ok())
    const { responses } = (await validDocument(t, app)).paths['/'].delete
    t.same(responses[204], { description: 'Deleted' })
    t.same(responses[429].headers, { 'retry-after': { schema: { type: 'string' } } })
  })

  test("a response's header may have a Zod schema", async (t) => {
    const app = await documentedApp(version)
    const headers = { 'x-total': z.number().describe('All pages') }
    const response = { 200: { headers, content: { [JSON_TYPE]: { schema: Owner } } } }
    app.get('/', { schema: { response } }, echo)
    const { responses } = (await validDocument(t, app)).paths['/'].get
    t.same(responses[200].headers, {
      'x-total': { description: 'All pages', schema: { type: 'number' } },
    })
  })

  test('an $id names a component, and only what is sent is listed', async (t) => {
    const app = await documentedApp(version)
    const properties = {
      id: Type.Integer({ readOnly: true }),
      password: Type.String({ writeOnly: true }),
      role: Type.String({ default: 'member' }),
    }
    app.addSchema(Type.Object(properties, { $id: 'User', title: 'A user' }))
    app.addSchema({ $id: 'https://example.com/unused.json', type: 'string' })
    app.addSchema({ $id: 'Plain', type: 'object' })
    app.route({
      method: ['POST', 'PATCH'],
      url: '/users',
      ...both({ $ref: 'User#' }),
      handler: echo,
    })
    app.post('/tags', both(Type.Array(Type.Object({}, { $id: 'Tag' }))), echo)
    app.post('/unbound', { ...both({ $ref: 'Plain#' }), config: { bind: false } }, echo)
    const document = await validDocument(t, app)
    const { User, UserInput } = document.components.schemas
    t.same(namesIn(document), ['Plain', 'Tag', 'User', 'UserInput', 'unused'])
    t.same(
      [Object.keys(User.properties), User.required],
      [
        ['id', 'role'],
        ['id', 'role'],
      ],
    )
    t.same(
      [Object.keys(UserInput.properties), UserInput.required],
      [['password', 'role'], ['password']],
    )
    t.same(bodyOf(document.paths['/unbound'].post), ref('Plain'))

    const patched = bodyOf(document.paths['/users'].patch)
    t.same(patched.required, ['password', 'role'], 'a PATCH gets no defaults')
    t.same(patched.properties.role, { type: 'string' })
    const request = { url: '/users', payload: { password: 'x' } }
    t.equal((await app.inject({ ...request, method: 'PATCH' })).statusCode, 400)
  })

  test('recursive schemas are components, also without a name and under content', async (t) => {
    const app = await documentedApp(version)
    const tree = (name) => {
      const shape = {
        get parts() {
          return z.array(schema)
        },
      }
      const schema = name ? z.object(shape).meta({ id: name }) : z.object(shape)
      return schema
    }
    app.post('/named', both({ content: { [JSON_TYPE]: { schema: tree('Tree') } } }), echo)
    app.post('/unnamed', both(tree()), echo)
    app.post('/cyclic', both(Type.Cyclic({ Node: Type.Array(Type.Ref('Node')) }, 'Node')), echo)
    const { paths, components } = await validDocument(t, app)
    t.same(resultOf(paths['/named'].post), ref('Tree'))
    t.same(components.schemas.Tree.properties.parts.items, ref('Tree'))
    t.same(components.schemas.Node.items, ref('Node'))
    const unnamed = bodyOf(paths['/unnamed'].post)
    t.same(components.schemas[unnamed.$ref.split('/').at(-1)].properties.parts.items, unnamed)
  })

  test('schemas are written with the keywords of the version', async (t) => {
    const app = await documentedApp(version)
    const body = z.object({
      price: z.number().positive(),
      note: z.string().nullable(),
      kind: z.literal('a'),
      at: z.tuple([z.string()]),
      labels: z.record(z.string().max(3), z.string()),
    })
    app.post('/', { schema: { body } }, echo)
    const { properties } = bodyOf((await validDocument(t, app)).paths['/'].post)
    const older = {
      price: { minimum: 0, exclusiveMinimum: true },
      note: { type: 'string', nullable: true },
      kind: { enum: ['a'] },
      at: { items: { anyOf: [{ type: 'string' }] }, maxItems: 1 },
    }
    const newer = {
      price: { exclusiveMinimum: 0 },
      kind: { const: 'a' },
      at: { prefixItems: [{ type: 'string' }] },
      labels: { propertyNames: { maxLength: 3 } },
    }
    t.has(properties, version === '3.0.3' ? older : newer)
  })

  test('each status lists its codes, and every operation has a default problem', async (t) => {
    const app = await documentedApp(version)
    const errors = {
      NameTaken: { status: 409, data: z.object({ owner: Owner }) },
      Locked: 409,
      Archived: 410,
      Missing: 404,
      Odd: 400,
      Other: () => conflict(),
    }
    const response = { 410: z.object({ since: z.string() }) }
    app.register(
      defineRoutes({ errors }, async (routes) => {
        routes.post('/', { schema: { body: Owner, response } }, echo)
      }),
    )
    app.get('/plain', () => 'plain')
    const { paths, components } = await validDocument(t, app)
    const { post } = paths['/']
    const branches = (status) => {
      const schema = problemOf(post, status)
      return (schema.anyOf ?? [schema]).map(
        (each) => each.$ref?.split('/').at(-1) ?? each.allOf[1].properties.code.enum[0],
      )
    }
    t.same(branches(409), ['NameTaken', 'Locked'])
    t.same(branches(410), ['Archived'])
    t.same(branches(404), ['Missing', 'Problem'])
    t.same(branches(400).sort(), ['Odd', 'ValidationProblem'])
    t.same(branches('default'), ['Problem'])
    t.same(problemOf(post, 409).anyOf[0].allOf, [
      ref('Problem'),
      {
        type: 'object',
        required: ['code', 'owner'],
        properties: { code: { type: 'string', enum: ['NameTaken'] }, owner: ref('Owner') },
      },
    ])
    t.same(Object.keys(post.responses[410].content), [JSON_TYPE, PROBLEM])
    t.same(problemOf(paths['/plain'].get, 'default'), ref('Problem'))
    t.notOk(components.schemas.Problem.properties.code)
  })

  test('the document says how parameters and form fields are sent', async (t) => {
    const app = await documentedApp(version)
    const list = z.array(z.string())
    const querystring = z.object({
      price: z.object({ max: z.int() }).optional(),
      tags: list.meta({ style: 'pipeDelimited', explode: false }),
      page: z.int().default(1),
    })
    const params = Type.Object({ ids: Type.Array(Type.String()) }, { style: 'label' })
    const body = z.object({ tags: list, size: z.object({ width: z.int() }) })
    const config = { bind: { accepts: ['form', 'multipart'] } }
    app.post(
      '/:ids',
      { schema: { querystring, params, cookies: z.object({ seen: list }), body }, config },
      echo,
    )
    app.put(
      '/',
      { schema: { body: Type.Object({ a: fileField({ types: ['image/png'] }) }) } },
      echo,
    )
    const { paths } = await validDocument(t, app)
    const { parameters, requestBody } = paths['/{ids}'].post
    t.same(
      parameters.map(({ name, required, style, explode }) => [name, required, style, explode]),
      [
        ['price', false, 'deepObject', true],
        ['tags', true, 'pipeDelimited', false],
        ['page', false, undefined, undefined],
        ['ids', true, 'label', undefined],
        ['seen', true, 'form', false],
      ],
    )
    t.same(parameters[0].schema.required, ['max'])
    const tags = { style: 'form', explode: true }
    t.same(requestBody.content[FORM].encoding, {
      tags,
      size: { style: 'deepObject', explode: true },
    })
    t.same(requestBody.content['multipart/form-data'].encoding, { tags })
    t.same(paths['/'].put.requestBody.content['multipart/form-data'].encoding, {
      a: { contentType: 'image/png' },
    })
  })

  test('dates, bigints, files and codecs are shown as they are sent', async (t) => {
    const app = await documentedApp(version)
    const moment = z.codec(z.iso.datetime(), z.date(), {
      decode: (text) => new Date(text),
      encode: (date) => date.toISOString(),
    })
    const flag = z.codec(z.enum(['y', 'n']), z.boolean(), {
      decode: (text) => text === 'y',
      encode: (value) => (value ? 'y' : 'n'),
    })
    app.post('/', both(z.object({ at: z.date(), id: z.bigint(), moment, flag })), echo)
    app.put('/', { schema: { body: z.object({ scan: z.file().mime(['image/png']) }) } }, echo)
    const { post, put } = (await validDocument(t, app)).paths['/']
    const date = { type: 'string', format: 'date-time' }
    const shown = { at: date, id: { format: 'int64' }, moment: date, flag: { enum: ['y', 'n'] } }
    t.has(bodyOf(post).properties, shown)
    t.has(resultOf(post).properties, shown)
    t.same(resultOf(post).properties.id, { type: 'string', format: 'int64' })
    t.has(put.requestBody.content['multipart/form-data'], {
      schema: { properties: { scan: { type: 'string', format: 'binary' } } },
      encoding: { scan: { contentType: 'image/png' } },
    })
  })

  test('a codec in a response has its input form, also if it is named or wrapped', async (t) => {
    const app = await documentedApp(version)
    const toText = { decode: ({ name }) => name, encode: (name) => ({ name }) }
    const owner = z.codec(Owner, z.string(), toText)
    const Switch = z.stringbool().meta({ id: `Switch${version}`, description: 'On or off' })
    app.post('/', both(z.object({ owner, all: z.array(owner), on: Switch.optional() })), echo)
    app.get(
      '/',
      { schema: { response: { 200: z.object({ on: z.stringbool().default(true) }) } } },
      echo,
    )
    const { paths, components } = await validDocument(t, app)
    const { properties } = resultOf(paths['/'].post)
    t.same(properties, bodyOf(paths['/'].post).properties)
    t.same(properties.owner, ref('Owner'))
    t.same(components.schemas[`Switch${version}`], { type: 'string', description: 'On or off' })
    t.equal(resultOf(paths['/'].get).properties.on.type, 'string')
  })

  test('a discriminator maps to the components, and a union is a list of parameters', async (t) => {
    const app = await documentedApp(version)
    app.addSchema(Type.Object({ kind: Type.String(), lives: Type.Integer() }, { $id: 'Cat' }))
    app.addSchema(Type.Object({ kind: Type.String() }, { $id: 'Dog' }))
    const discriminator = { propertyName: 'kind', mapping: { cat: 'Cat#', dog: 'Dog#' } }
    const body = { oneOf: [{ $ref: 'Cat#' }, { $ref: 'Dog#' }], discriminator }
    app.post('/', { schema: { body, querystring: { anyOf: body.oneOf } } }, echo)
    const { post } = (await validDocument(t, app)).paths['/']
    t.same(bodyOf(post).discriminator.mapping, { cat: ref('Cat').$ref, dog: ref('Dog').$ref })
    t.same(
      post.parameters.map(({ name, required }) => [name, required]),
      [
        ['kind', true],
        ['lives', false],
      ],
    )
  })

  test('routes under fastify-type-provider-zod and under Okapi share one document', async (t) => {
    const app = await documentedApp(version, {
      transformObject: (input) =>
        transformOpenApi({ openapiObject: zodProvider.jsonSchemaTransformObject(input) }),
    })
    const config = { errors: { Locked: 409 }, conditional: () => ({ etag: 1 }) }
    app.register(async (unmoved) => {
      unmoved.setValidatorCompiler(zodProvider.validatorCompiler)
      unmoved.setSerializerCompiler(zodProvider.serializerCompiler)
      unmoved.addHook('onRoute', (route) => {
        route.config = { ...route.config, swaggerTransform: zodProvider.jsonSchemaTransform }
      })
      unmoved.post('/unmoved', { ...both(Project), config }, echo)
      unmoved.get('/unmoved', { schema: { response: { 200: Project } }, config }, echo)
    })
    app.post('/moved', { ...both(Project), config }, echo)
    const { paths } = await validDocument(t, app)
    for (const url of ['/unmoved', '/moved']) {
      const { post } = paths[url]
      t.same([bodyOf(post), resultOf(post)], [ref('ProjectInput'), ref('Project')])
      t.same(problemOf(post, 409).allOf[1].properties.code.enum, ['Locked'])
      t.hasProps(post.responses, ['412', 'default'])
      t.equal(post.parameters.filter(({ name }) => name === 'if-match').length, 1)
      const response = await app.inject({ method: 'POST', url, payload: { owner: null } })
      t.same(response.json(), { owner: null, state: 'open' })
    }
    t.ok(paths['/unmoved'].get.responses[304].headers.ETag)
  })
}

t.test(
  "problems are finished under fastify-type-provider-zod's transform for the whole app",
  async (t) => {
    const app = await documentedApp('3.1.0', { transform: zodProvider.jsonSchemaTransform })
    app.setValidatorCompiler(zodProvider.validatorCompiler)
    app.setSerializerCompiler(zodProvider.serializerCompiler)
    app.post('/', { ...both(z.object({})), config: { errors: { Locked: 409 } } }, echo)
    const { post } = (await validDocument(t, app)).paths['/']
    t.same(Object.keys(post.responses), ['200', '409', 'default'])
  },
)

t.test('two different schemas with one name are an error that says where they are', async (t) => {
  const named = (id, shape) => z.object(shape).meta({ id })
  const one = named('Twin', { a: z.int() })
  const other = Type.Object({ b: Type.Integer() }, { $id: 'Twin' })
  const rows = [
    [{ response: { 200: one } }, { response: { 200: other } }, /Twin.*POST \/a.*POST \/b/],
    [{ body: one }, { response: { 200: other } }, /Twin.*POST \/b.*POST \/a/],
    [both(Project).schema, { body: Type.Object({}, { $id: 'ProjectInput' }) }, /ProjectInput/],
    [{}, { body: Type.Object({}, { $id: 'Problem' }) }, /Okapi's problems/],
    [{}, { body: named('Own', {}) }, /the document's own components/],
  ]
  t.teardown(() => z.globalRegistry.remove(one))
  for (const [first, second, message] of rows) {
    const app = await documentedApp('3.1.0', {
      components: { schemas: { Own: { type: 'string' } } },
    })
    app.post('/a', { schema: first }, echo).post('/b', { schema: second }, echo)
    await app.ready()
    t.throws(() => app.swagger(), { code: CLASH, message })
  }
})

t.test('a refResolver that keeps ids causes no clash', async (t) => {
  const app = await documentedApp('3.1.0', {
    refResolver: { buildLocalReference: ({ $id }) => $id },
  })
  app.addSchema({ $id: 'User', type: 'object', properties: { id: { readOnly: true } } })
  app.post('/', both({ $ref: 'User#' }), echo)
  t.same(namesIn(await validDocument(t, app)), ['User', 'UserInput'])
})

t.test('problemSchema adds its fields to the problems of its scope', async (t) => {
  const result = { problemSchema: z.object({ traceId: z.string() }) }
  const app = await documentedApp('3.1.0', { okapiOptions: { result } })
  app.get('/', echo)
  const { Problem } = (await validDocument(t, app)).components.schemas
  t.same(Problem.required, ['type', 'title', 'status', 'traceId'])
  t.equal(Problem.additionalProperties, undefined)

  const mixed = await documentedApp('3.1.0')
  mixed.post('/outer', both(Owner), echo)
  mixed.register(async (inner) => {
    await inner.register(import('fastify-okapi/result'), result)
    inner.get('/inner', echo)
  })
  const { paths, components } = await validDocument(t, mixed)
  t.notOk(components.schemas.Problem.properties.traceId)
  t.same(problemOf(paths['/inner'].get, 'default').allOf[1].required, ['traceId'])

  const okapiOptions = { result: { problemSchema: { traceId: 'string' } } }
  await t.rejects(documentedApp('3.1.0', { okapiOptions }), /problemSchema.*an object schema/)
})

t.test('a body is required exactly if a request without one is rejected', async (t) => {
  const app = await documentedApp('3.1.0')
  const bodies = [
    Owner,
    Owner.optional(),
    Owner.nullable(),
    z.object({}).default({}),
    { type: 'object' },
    { type: ['object', 'null'] },
    { type: 'object', default: {} },
  ]
  for (const [index, body] of bodies.entries())
    app.post(`/${index}`, { schema: { body } }, () => '')
  for (const [url, { post }] of Object.entries((await validDocument(t, app)).paths)) {
    const { statusCode } = await app.inject({ method: 'POST', url })
    t.equal(post.requestBody.required, statusCode === 400, url)
  }
})

t.test('a response has a media type that the document gives', async (t) => {
  const app = await documentedApp('3.1.0')
  const rows = [
    [z.string(), 'ready', ['text/plain']],
    [{ enum: ['a', 'b'] }, 'a', ['text/plain']],
    [z.union([z.int(), z.string()]), 'a', [JSON_TYPE, 'text/plain']],
    [z.date(), new Date(0), [JSON_TYPE, 'text/plain']],
    [{ type: 'string', format: 'binary' }, Buffer.from('a'), ['application/octet-stream']],
    [z.int(), 1, [JSON_TYPE]],
  ]
  for (const [index, [schema, value]] of rows.entries()) {
    app.get(`/${index}`, { schema: { response: { 200: schema } } }, () => ok(value))
  }
  const { paths } = await validDocument(t, app)
  for (const [index, [, , types]] of rows.entries()) {
    t.same(Object.keys(paths[`/${index}`].get.responses[200].content), types)
    const sent = (await app.inject(`/${index}`)).headers['content-type'].split(';')[0]
    t.ok(types.includes(sent), sent)
  }
})

t.test('a Swagger 2 document is refused', async (t) => {
  t.throws(() => transformOpenApi({ swaggerObject: {} }), /must be an OpenAPI 3 document/)
})
