import { setTimeout } from 'node:timers/promises'
import bind from '@fastify-okapi/bind'
import Fastify from 'fastify'
import t from 'tap'
import { problem } from '#core'
import { appWith, bodyRoute, closed, integer, object, outcomeOf, string } from './support.js'

const Age = object({ age: integer }, ['age'])
const post = (app, payload, url = '/') =>
  app.inject({ method: 'POST', url, payload, headers: { 'content-type': 'application/json' } })
const unwrap = (result) =>
  result.match(
    (value) => ({ value }),
    ({ status, errors }) => ({ status, errors }),
  )

// It comes first, because the first request of a process is searched for Fastify's symbols.
t.test('tryBind works on an object that is derived from the request', async (t) => {
  const app = await appWith()
  app.get('/', (request) => Object.create(request).tryBind('query', Age).then(unwrap))
  t.strictSame((await app.inject('/?age=5')).json(), { value: { age: 5 } })
})

t.test('tryBind returns a Result for any source, from any handler', async (t) => {
  const app = await appWith()
  app.post('/:age', async (request) => {
    const sources = ['params', 'query', 'headers', 'cookies', 'body']
    return Promise.all(sources.map((source) => request.tryBind(source, Age).then(unwrap)))
  })
  const send = (age) =>
    app.inject({
      method: 'POST',
      url: `/${age}?age=${age}`,
      headers: { age, cookie: `age=${age}` },
      payload: { age },
    })
  t.strictSame((await send(5)).json(), Array(5).fill({ value: { age: 5 } }))
  t.same(
    (await send('x')).json().map(({ status, errors }) => `${status} ${errors[0].in}`),
    ['400 params', '400 query', '400 headers', '400 cookies', '400 body'],
  )
})

t.test('tryBind starts from what was sent, and changes nothing', async (t) => {
  const app = await appWith()
  const schema = { query: Age, body: object({ a: { default: 1 } }) }
  app.post('/', { schema }, async (request) => [
    unwrap(await request.tryBind('query', object({ age: string }))),
    unwrap(await request.tryBind('body', closed({ b: { default: 2 } }))),
    request.body,
  ])
  app.post('/plain', async (request) => [
    unwrap(await request.tryBind('body', object({ age: integer, b: { default: 2 } }))),
    request.body,
  ])
  t.strictSame((await post(app, '{}', '/?age=007')).json(), [
    { value: { age: '007' } },
    { value: { b: 2 } },
    { a: 1 },
  ])
  t.strictSame((await post(app, '{}', '/plain')).json(), [{ value: { b: 2 } }, {}])
  t.match((await post(app, '{"age":9007199254740993}', '/plain')).json(), [
    { errors: [{ pointer: '/age' }] },
  ])
})

t.test('tryBind compiles a schema once, even a literal in the handler', async (t) => {
  let compiled = 0
  const counted = { keyword: 'counted', compile: () => ++compiled && (() => true) }
  const app = await appWith({ ajv: (ajv) => ajv.addKeyword(counted) })
  app.get('/', async (request) => (await request.tryBind('query', { counted: true })).isOk())
  app.get('/source', (request) => request.tryBind('querystring', {}))
  app.get('/schema', (request) => request.tryBind('query', { $ref: 'nowhere' }))
  for (let round = 0; round < 3; round++) t.equal((await app.inject('/')).body, 'true')
  t.equal(compiled, 1)
  t.match((await app.inject('/source')).json(), {
    code: 'OKAPI_INVALID_OPTION',
    message: /"query"/,
  })
  t.match((await app.inject('/schema')).json(), {
    code: 'OKAPI_INVALID_SCHEMA',
    message: /GET \/schema.*nowhere/,
  })
})

t.test('with manual, even an unparsable body reaches the handler', async (t) => {
  const app = await appWith()
  const handler = async (request) => unwrap(await request.tryBind('body', Age))
  app.post('/', { config: { bind: { manual: true } } }, handler)
  app.post(
    '/declared',
    { schema: { body: Age, query: Age }, config: { bind: { manual: true } } },
    handler,
  )
  app.post('/automatic', handler)
  await app.register(async (scope) => {
    await scope.register(bind, { manual: true })
    scope.post('/scoped', handler)
  })
  for (const url of ['/', '/declared?age=1', '/scoped']) {
    const response = await post(app, '{"age":', url)
    t.equal(response.statusCode, 200)
    t.match(response.json(), { status: 400, errors: [{ code: 'syntax', line: 1, column: 8 }] })
    t.match((await post(app, '{}', url)).json(), { errors: [{ code: 'required' }] })
    t.same((await post(app, '{"age":1}', url)).json(), { value: { age: 1 } })
  }
  t.equal(
    (await post(app, '{"age":1}', '/declared')).statusCode,
    400,
    'the query is still enforced',
  )
  t.same(outcomeOf(await post(app, '{"age":', '/automatic')), [' syntax'])
})

t.test('check runs on bound values, once the schemas pass', async (t) => {
  const fault = { in: 'body', pointer: '/age', code: 'taken', detail: 'is taken' }
  const send = await bodyRoute(Age, {
    check: async ({ body }) => {
      if (body.age === 13) throw 'unlucky'
      return body.age === 1 ? [fault] : undefined
    },
  })
  t.same(await send({ age: 2 }), { age: 2 })
  t.same((await send.raw({ age: 1 })).json().errors, [fault])
  t.same(await send({}), ['/age required'])
  t.equal(await send({ age: 13 }), 500)
})

t.test('onError returns the problem to send, or sends its own reply', async (t) => {
  const answers = {
    problem: [(found) => problem(422, { ...found, title: 'No' }), 422, /"title":"No".*"errors"/],
    reply: [(_found, _request, reply) => reply.code(409).send('mine'), 409, /^mine$/],
    unreturned: [(_found, _request, reply) => void reply.send('mine'), 200, /^mine$/],
    value: [async ({ errors }) => ({ count: errors.length }), 400, /^{"count":1}$/],
    nothing: [() => {}, 400, /"errors"/],
    throws: [() => JSON.parse(''), 500, /JSON/],
  }
  const app = await appWith()
  app.addHook('onSend', () => setTimeout(1))
  for (const [name, [onError]] of Object.entries(answers)) {
    app.post(`/${name}`, { schema: { body: Age }, config: { bind: { onError } } }, () =>
      t.fail('the handler ran'),
    )
  }
  for (const [name, [, statusCode, body]] of Object.entries(answers)) {
    for (const payload of ['{}', '{'])
      t.match(await post(app, payload, `/${name}`), { statusCode, body }, name)
  }
})

t.test("the app's error handler gets the problem, with validation set", async (t) => {
  const app = await appWith()
  app.get('/', { schema: { query: Age } }, () => 'ran')
  app.setErrorHandler(({ statusCode, code, validation, validationContext }) => ({
    statusCode,
    code,
    validation,
    validationContext,
  }))
  t.match((await app.inject('/')).json(), {
    statusCode: 400,
    code: 'FST_ERR_VALIDATION',
    validationContext: 'querystring',
    validation: [{ keyword: 'required', instancePath: '/age', message: 'is required' }],
  })
})

t.test('with attachValidation the problem becomes request.validationError', async (t) => {
  const app = await appWith()
  app.post(
    '/',
    { schema: { body: Age }, attachValidation: true },
    (request) => request.validationError?.errors[0].code ?? 'none',
  )
  t.equal((await post(app, '{}')).body, 'required')
  t.equal((await post(app, '{')).body, 'syntax')
  t.equal((await post(app, '{"age":1}')).body, 'none')
})

t.test('hooks see no unparsable body, and may reshape a parsed one', async (t) => {
  const send = await bodyRoute(Age, undefined, (app) => {
    const preValidation = async (request) => {
      request.body.age ??= request.body.years
    }
    app.addHook('onRoute', (route) => void Object.assign(route, { preValidation }))
  })
  t.same(await send('{'), [' syntax'])
  t.same(await send({ years: 3 }), { years: 3, age: 3 })
})

t.test('request.validateInput still validates', async (t) => {
  const app = await appWith()
  app.post('/', { schema: { body: Age, headers: closed({}) } }, (request) => [
    request.validateInput({ age: 'x' }, 'body'),
    request.getValidationFunction('body').errors[0].instancePath,
    request.validateInput({ age: 1 }, 'body'),
    request.validateInput({}, object({}, ['other'])),
    request.validateInput(request.headers, 'headers'),
  ])
  t.same((await post(app, '{"age":1}')).json(), [false, '/age', true, false, true])
})

t.test('an invalid option or schema fails at start-up with an error that names it', async (t) => {
  const startUp = async (route) => (await appWith()).post('/a', route, () => 1).ready()
  const wrong = {
    'config.bind.acepts is not an option': { acepts: ['form'] },
    'config.bind.accepts[0] must be one of': { accepts: ['yaml'] },
    'config.bind.accepts must name': { accepts: [] },
    'config.bind.locale must be a known locale': { locale: 'de_DE' },
    'config.bind.limits.depth must be at most': { limits: { depth: 1e6 } },
    'config.bind.ajv is not an option': { ajv() {} },
    'config.bind must be an object': true,
  }
  for (const [message, bind] of Object.entries(wrong)) {
    await t.rejects(startUp({ config: { bind } }), {
      code: 'OKAPI_INVALID_OPTION',
      message: `POST /a: ${message}`,
    })
  }
  for (const body of [
    { type: 'strin' },
    { $ref: 'nowhere#' },
    object({ a: 'string' }),
    { minimum: '1' },
  ]) {
    await t.rejects(startUp({ schema: { body } }), {
      code: 'OKAPI_INVALID_SCHEMA',
      message: /^POST \/a: schema\.body/,
    })
  }
})

t.test('a route that opts out, or was declared too early, is validated by Fastify', async (t) => {
  const logged = []
  const app = Fastify({ logger: { level: 'warn', stream: { write: (line) => logged.push(line) } } })
  const echo = (request) => ({ value: request.body })
  app.post('/early', { schema: { body: Age } }, echo)
  app.post('/early-config', { config: { bind: { manual: true } } }, echo)
  app.post('/early-out', { schema: { body: Age }, config: { bind: false } }, echo)
  await app.register(bind)
  app.post('/out', { schema: { body: Age }, config: { bind: false } }, echo)
  for (const url of ['/early', '/early', '/early-out', '/out']) {
    t.same(outcomeOf(await post(app, '{"age":"1"}', url)), { age: 1 })
    t.equal((await post(app, '', url)).json().code, 'FST_ERR_CTP_EMPTY_JSON_BODY')
  }
  t.match(logged, { length: 1, 0: /await app\.register/ })
  t.equal((await post(app, '{}', '/early-config')).json().code, 'OKAPI_ROUTE_MISSED')
})

t.test('a schema whose if refers to itself fails at start-up', async (t) => {
  const self = { $ref: '#' }
  const $defs = { a: { $ref: '#/$defs/b' }, b: { $ref: '#/$defs/a' } }
  const loops = [
    self,
    { allOf: [self] },
    { anyOf: [string, self] },
    { not: self },
    { dependentSchemas: { a: self } },
    object({ a: $defs.b }, [], { $defs }),
  ]
  for (const schema of loops) {
    const expected = { code: 'OKAPI_INVALID_SCHEMA', message: /leads back to itself/ }
    await t.rejects((await bodyRoute(schema))({}), expected)
  }
})

t.test('a misspelt keyword fails at start-up, and an annotation does not', async (t) => {
  const slips = [
    [object({ a: { minLenght: 1 } }), /minLenght is not a keyword. Did you mean minLength/],
    [{ requried: ['a'] }, /Did you mean required/],
    [{ name: string }, /name is not a keyword. Declare it under `properties`/],
  ]
  for (const [schema, message] of slips) {
    await t.rejects((await bodyRoute(schema))({}), { code: 'OKAPI_INVALID_SCHEMA', message })
  }
  const annotated = {
    title: 'T',
    label: 'L',
    example: { type: 'x' },
    'x-a': string,
    xml: { name: 'a' },
    errorMessage: 'no',
  }
  t.same(await (await bodyRoute(annotated))({}), {})
})

t.test('an absent body takes the default of its schema', async (t) => {
  const send = await bodyRoute({ ...object({ n: { default: 1 } }), default: {} })
  t.same(await send(''), { n: 1 })
  t.same(await send('', undefined, 'PATCH'), [' required'])
})

t.test('an app that failed to start lets no unchecked input through', async (t) => {
  const app = await appWith()
  const handler = t.captureFn(() => 'unchecked')
  app.post('/broken', { schema: { body: { $ref: 'missing' } } }, handler)
  app.post('/sound', { schema: { body: Age } }, handler)
  await t.rejects(app.ready(), { code: 'OKAPI_INVALID_SCHEMA' })
  for (const url of ['/broken', '/sound']) {
    t.match((await post(app, { age: 'old' }, url)).json(), { code: 'OKAPI_NOT_STARTED' }, url)
  }
  t.equal(handler.calls.length, 0)
})
