import { AjvCompiler } from '@fastify/ajv-compiler'
import bind, { fileField } from '@fastify-okapi/bind'
import localize from 'ajv-i18n'
import Fastify from 'fastify'
import t from 'tap'
import * as z from 'zod'
import { appWith, closed, integer, list, object, outcomeOf, string } from './support.js'

const Age = object({ age: integer }, ['age'])
const echo = ({ body, query }) => ({ value: body ?? query })
const post = (app, url, payload, headers) =>
  app.inject({
    method: 'POST',
    url,
    payload: typeof payload === 'string' ? payload : JSON.stringify(payload),
    headers: { 'content-type': 'application/json', ...headers },
  })

function warningsOf(serverOptions = {}) {
  const warnings = []
  const stream = { write: (line) => warnings.push(JSON.parse(line).msg) }
  return [warnings, { ...serverOptions, logger: { level: 'warn', stream } }]
}

/** Fastify's own compiler, with a keyword that bind does not know. */
function evenController() {
  const even = { keyword: 'even', validate: (_rule, value) => value % 2 === 0 }
  const buildValidator = (schemas) =>
    AjvCompiler()(schemas, { customOptions: { keywords: [even] } })
  return { compilersFactory: { buildValidator } }
}
const Even = object({ n: { type: 'integer', even: true } })

const CONTROLLED = {
  'the server option': () => appWith({}, { schemaController: evenController() }),
  setSchemaController: async () => (await appWith()).setSchemaController(evenController()),
}

for (const [way, create] of Object.entries(CONTROLLED)) {
  t.test(`a schemaController from ${way} gets the JSON Schemas, and bind the rest`, async (t) => {
    const app = await create()
    app.post('/json', { schema: { body: Even } }, echo)
    app.post('/zod', { schema: { body: z.object({ n: z.int().transform(String) }) } }, echo)
    const mixed = {
      querystring: Even,
      headers: object({ 'X-Team': string }, ['X-Team']),
      cookies: object({ visits: integer }),
      body: z.string().transform((text) => text.length),
    }
    app.post('/mixed', { schema: mixed }, ({ query, body, boundCookies }) => ({
      value: [query.n, body, boundCookies.visits],
    }))
    app.register(async (scope) => {
      scope.addSchema({ $id: 'even', ...Even })
      scope.post('/shared', { schema: { body: { $ref: 'even#' } } }, echo)
    })

    for (const url of ['/json', '/shared']) {
      t.strictSame(outcomeOf(await post(app, url, { n: '2' })), { n: 2 }, 'it coerces')
      t.match((await post(app, url, { n: 3 })).json(), { statusCode: 400, message: /"even"/ })
    }
    t.strictSame(outcomeOf(await post(app, '/zod', { n: 3 })), { n: '3' })
    t.strictSame(outcomeOf(await post(app, '/zod', {})), ['/n required'])
    const headers = { 'x-team': 'a', cookie: 'visits=7' }
    t.strictSame(outcomeOf(await post(app, '/mixed?n=2', '"abc"', headers)), [2, 3, 7])
    t.equal(outcomeOf(await post(app, '/mixed?n=3', '"abc"', headers)), 400)
    t.strictSame(outcomeOf(await post(app, '/mixed?n=2', '"abc"')), ['/X-Team required'])
  })
}

t.test('a schemaController applies only to its own scope, and only to validators', async (t) => {
  const app = await appWith({}, { schemaController: { compilersFactory: {} } })
  app.post('/outer', { schema: { body: Age } }, echo)
  app.register(async (scope) => {
    scope.post('/inner', { schema: { body: Age } }, echo)
    scope.setSchemaController(evenController())
  })
  t.strictSame(outcomeOf(await post(app, '/inner', { age: '1' })), { age: 1 })
  t.strictSame(outcomeOf(await post(app, '/outer', { age: '1' })), ['/age type'])
})

t.test('a route that needs bind keeps it beside a schemaController, with a warning', async (t) => {
  const [warnings, options] = warningsOf({ schemaController: evenController() })
  const app = await appWith({}, options)
  const routes = {
    check: { schema: { body: Age }, config: { bind: { check: () => [] } } },
    manual: { schema: { body: Age }, config: { bind: { manual: true } } },
    fileField: { schema: { body: object({ photo: fileField() }, ['photo']) } },
    async: { schema: { params: { $async: true, type: 'object' }, body: z.object({}) } },
  }
  for (const [name, route] of Object.entries(routes)) app.post(`/${name}`, route, echo)
  t.strictSame(outcomeOf(await post(app, '/check', { age: '1' })), ['/age type'])
  t.strictSame(outcomeOf(await post(app, '/manual', { age: 'x' })), { age: 'x' })
  t.equal(warnings.length, 4)
  t.match(
    warnings,
    Object.keys(routes).map((name) => new RegExp(`^POST /${name} .*schemaController.*${name}`)),
  )
})

t.test("an app's validatorCompiler is detected whatever its function name", async (t) => {
  const app = await appWith()
  const compiler = () => () => ({ value: 'own' })
  Object.defineProperty(compiler, 'name', { value: 'bound buildValidatorFunction' })
  app.setValidatorCompiler(compiler).post('/', { schema: { body: Age } }, echo)
  t.equal(outcomeOf(await post(app, '/', {})), 'own')
})

/** Answers with the error that reached the error handler. */
const showError = ({ statusCode, code, message, validation, validationContext }) => ({
  statusCode,
  code,
  message,
  validation,
  validationContext,
})

function inGerman(errors, part) {
  localize.de(errors)
  return new Error(errors.map((error) => `${part}${error.instancePath} ${error.message}`).join())
}

const RULES = [
  [Age, {}],
  [object({ owner: Age }), { owner: {} }],
  [object({ 'a/b': Age }, ['a/b']), {}],
  [Age, { age: 'x' }],
  [object({ n: { type: 'number' } }), { n: 'x' }],
  [object({ n: { ...integer, maximum: 3 } }), { n: 4 }],
  [object({ n: { ...integer, multipleOf: 3 } }), { n: 4 }],
  [object({ tags: list({ ...string, minLength: 2 }) }), { tags: ['ab', 'c'] }],
  [object({ mail: { ...string, format: 'email' } }), { mail: 'x' }],
  [object({ size: { enum: ['S', 'M'] } }), { size: 'L' }],
  [object({ size: { ...string, enum: ['S', 'M'] } }), { size: 'L' }],
  [object({ kind: { const: 'book' } }), { kind: 'pen' }],
  [list(Age, { uniqueItems: true }), [{ age: 1 }, { age: 2 }, { age: 1 }]],
  [closed({}), { extra: 1 }],
  [{ oneOf: [integer, { type: 'number' }] }, 1],
]

/** Returns what an error handler sees for each of `RULES`. */
async function errorsOf(withBind, schemaErrorFormatter) {
  const ajv = { customOptions: { removeAdditional: false } }
  const app = Fastify({ ajv, schemaErrorFormatter })
  if (withBind) await app.register(bind)
  app.setErrorHandler(showError)
  for (const [index, [body]] of RULES.entries()) app.post(`/${index}`, { schema: { body } }, echo)
  const sent = RULES.map(([, payload], index) => post(app, `/${index}`, payload))
  return (await Promise.all(sent)).map((response) => response.json())
}

t.test('a schemaErrorFormatter gets the errors that it gets from stock Fastify', async (t) => {
  t.strictSame(await errorsOf(true, inGerman), await errorsOf(false, inGerman))
})

t.test("an error handler finds Ajv's keyword, params and schemaPath", async (t) => {
  const rules = (errors) =>
    errors.map(({ validation, validationContext }) => [
      validationContext,
      validation.map(({ keyword, params, schemaPath }) => ({ keyword, params, schemaPath })),
    ])
  t.strictSame(rules(await errorsOf(true)), rules(await errorsOf(false)))
})

t.test('coercion and Standard Schema errors have params too, which are not sent', async (t) => {
  const app = await appWith()
  const schema = {
    querystring: object({ page: integer }),
    body: z.object({ name: z.string(), age: z.int().max(9, 'is too old') }),
  }
  app.post('/sent', { schema }, echo)
  app.post('/handled', { schema, errorHandler: showError }, echo)
  const { validation } = (await post(app, '/handled?page=1.5', { age: 10 })).json()
  t.strictSame(
    validation.map(({ params }) => params),
    [{ type: 'integer' }, { missingProperty: 'name' }, { comparison: '<=', limit: 9 }],
  )
  t.equal(validation[2].message, 'is too old')
  t.notMatch((await post(app, '/sent?page=1.5', { age: 10 })).body, /params|comparison/)
})

t.test('the nearest schemaErrorFormatter determines the response', async (t) => {
  const formatter = (name, statusCode) => () => Object.assign(new Error(name), { statusCode })
  const app = await appWith({}, { schemaErrorFormatter: formatter('server', 422) })
  const schema = { body: Age }
  app.post('/server', { schema }, echo)
  app.post('/route', { schema, schemaErrorFormatter: formatter('route') }, echo)
  app.register(async (scope) => {
    scope.post('/scope', { schema: { body: z.object({ age: z.int() }) } }, echo)
    scope.setSchemaErrorFormatter(formatter('scope', 409))
  })
  for (const [message, statusCode] of Object.entries({ server: 422, route: 400, scope: 409 })) {
    const response = await post(app, `/${message}`, {})
    t.match([response.statusCode, response.json()], [statusCode, { message }])
  }
})

t.test("a schemaErrorFormatter works with attachValidation and bind's options", async (t) => {
  const app = await appWith({}, { schemaErrorFormatter: inGerman })
  const schema = { querystring: object({ page: integer }), body: Age }
  const broken = () => {
    throw new Error('broken')
  }
  app.post('/', { schema }, echo)
  app.post('/attached', { schema, attachValidation: true }, (r) => r.validationError.message)
  app.post('/422', { schema, config: { bind: { status: 422 } } }, echo)
  app.post('/own', { schema, config: { bind: { onError: () => 'own' } } }, echo)
  app.post('/broken', { schema, schemaErrorFormatter: broken }, echo)

  t.equal((await post(app, '/?page=x', {})).json().message, 'querystring/page muss sein: integer')
  t.strictSame(outcomeOf(await post(app, '/', '{')), [' syntax'], 'a syntax error is not formatted')
  t.match((await post(app, '/attached', {})).body, /^body muss .* age enthalten$/)
  t.equal((await post(app, '/422', {})).statusCode, 422)
  t.equal((await post(app, '/own', {})).body, 'own')
  t.equal((await post(app, '/broken', {})).statusCode, 500)
})

t.test(
  "Fastify's ajv option causes one warning if bind validates a JSON Schema without it",
  async (t) => {
    async function warnings(serverOptions, options, route = { schema: { body: Age } }) {
      const [logged, withLogger] = warningsOf(serverOptions)
      const app = await appWith(options, withLogger)
      await app.post('/a', route, echo).post('/b', route, echo).ready()
      return logged
    }
    const ajv = { customOptions: { allErrors: true } }
    for (const given of [ajv, { plugins: [() => {}] }, { onCreate() {} }]) {
      const logged = await warnings({ ajv: given })
      t.match([logged.length, logged[0]], [1, /`ajv` option does not reach .* POST \/a /])
    }
    t.strictSame(await warnings({}), [])
    t.strictSame(await warnings({ ajv }, { ajv() {} }), [])
    t.strictSame(await warnings({ ajv, schemaController: evenController() }), [])
    t.strictSame(await warnings({ ajv }, {}, { schema: { body: z.string() } }), [])
    t.strictSame(
      await warnings({ ajv }, {}, { schema: { body: Age }, config: { bind: false } }),
      [],
    )
  },
)

t.test('a $ref finds a shared schema under an equivalent URI, as in stock Fastify', async (t) => {
  const app = await appWith()
  app.addSchema({ $id: 'http://shop.test/', ...Age })
  app.addSchema({ $id: 'urn:shop:age', ...Age })
  const uris = ['http://shop.test', 'http://SHOP.test:80/', 'urn:shop:age']
  for (const [index, uri] of uris.entries()) {
    app.post(`/${index}`, { schema: { body: list({ $ref: `${uri}#/properties/age` }) } }, echo)
  }
  for (const index of uris.keys()) {
    t.strictSame(outcomeOf(await post(app, `/${index}`, [1, 'x'])), ['/1 type'])
  }
})
