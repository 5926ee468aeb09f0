import bind from '@fastify-okapi/bind'
import { ValidationError } from 'ajv/dist/2020.js'
import ajvKeywords from 'ajv-keywords'
import S from 'fluent-json-schema'
import t from 'tap'
import Type from 'typebox'
import {
  appWith,
  bodyRoute,
  closed,
  integer,
  list,
  number,
  object,
  outcomeOf,
  sentences,
  string,
  table,
} from './support.js'

t.test('each fault reads as plain English, and never echoes the value', async (t) => {
  const rows = [
    [{ type: ['number', 'null'] }, 'SECRET', 'must be a number or null'],
    [{ enum: ['a', 'b', 1] }, 'SECRET', 'must be "a", "b" or 1'],
    [{ enum: Array.from({ length: 30 }, (_, n) => n) }, 31, 'must be one of the 30 allowed values'],
    [{ const: true }, false, 'must be true'],
    [{ anyOf: [integer, { const: 'all' }] }, 'SECRET', 'must be a whole number or "all"'],
    [
      { anyOf: [{ const: 'a' }, { const: 'b' }, { type: 'null' }] },
      'c',
      'must be null, "a" or "b"',
    ],
    [
      { anyOf: [{ ...string, format: 'email' }, { type: 'null' }] },
      'x',
      'must be an email address',
    ],
    [{ oneOf: [integer, number] }, 1, 'must match only one of its allowed forms'],
    [{ minimum: 1 }, 0, 'must be at least 1'],
    [{ exclusiveMinimum: 1 }, 1, 'must be more than 1'],
    [{ maximum: 1, exclusiveMaximum: true, exclusiveMinimum: false }, 1, 'must be less than 1'],
    [{ multipleOf: 0.01 }, 0.015, 'must be a multiple of 0.01'],
    [{ multipleOf: 2 }, 3, 'must be a multiple of 2'],
    [{ minLength: 1 }, '', 'must not be empty'],
    [
      { minLength: 3, pattern: '^\\d' },
      'x',
      'must be at least 3 characters long',
      'must match the pattern ^\\d',
    ],
    [{ maxLength: 1 }, 'SECRET', 'must be at most 1 character long'],
    [
      { format: 'date-time' },
      '2030-01-31T09:30',
      'must be a date and time with a time zone, such as 2030-01-31T09:30:00Z',
    ],
    [{ format: 'json-pointer' }, 'x', 'must be in the format json-pointer'],
    [
      { format: 'date', formatMinimum: '2030-01-01' },
      '2020-01-01',
      'must not be before 2030-01-01',
    ],
    [{ minItems: 2 }, [], 'must have at least 2 items'],
    [
      { maxItems: 1, uniqueItems: true },
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      'must have at most 1 item',
      'must not hold the same item twice',
    ],
    [{ contains: integer }, ['a'], 'must have at least 1 item of the required kind'],
    [
      { contains: integer, maxContains: 1 },
      [1, 2],
      'must have from 1 to 1 item of the required kind',
    ],
    [{ prefixItems: [integer], items: false }, [1, 2, 3], 'must have at most 1 item'],
    [{ minProperties: 1 }, {}, 'must have at least 1 field'],
    [{ maxProperties: 0 }, { a: 1 }, 'must have at most 0 fields'],
    [{ ...string, format: 'binary' }, { a: 1 }, 'must be a file'],
    [{ const: undefined, errorMessage: { type: 'x' }, minimum: 1 }, 0, 'must be at least 1'],
    [{ not: string }, 'x', 'is not allowed'],
    [false, 1, 'is not allowed'],
  ]
  for (const [schema, value, ...details] of rows) {
    const send = await bodyRoute(object({ f: schema }))
    t.same(
      await send.says({ f: value }),
      details.map((detail) => `/f ${detail}`),
    )
  }
})

t.test('a string above maxLength is never tested against a pattern or a format', async (t) => {
  const seen = []
  const guarded = await appWith({ ajv: (ajv) => ajv.addFormat('slow', (text) => !seen.push(text)) })
  const q = { format: 'slow', pattern: '^b', maxLength: 2 }
  guarded.get('/', { schema: { query: object({ q }) } }, () => 'ok')
  t.same(sentences(await guarded.inject('/?q=aaa')), ['/q must be at most 2 characters long'])
  t.same(seen, [])
  t.same(sentences(await guarded.inject('/?q=bb')), ['/q must be in the format slow'])
})

t.test('multipleOf 0.01 accepts prices of any size', async (t) => {
  const prices = [19.99, 0.07, 1.1, 1000000000.01, 0]
  t.same(await (await bodyRoute(list({ multipleOf: 0.01 })))(prices), prices)
})

t.test("missing and unknown properties are reported at the property's own pointer", async (t) => {
  const send = await bodyRoute({
    propertyNames: { maxLength: 5 },
    patternProperties: { '^n': integer },
    additionalProperties: string,
    dependencies: { card: ['cvc'], gift: { required: ['to'] } },
    dependentRequired: { card: ['owner', 'token'] },
    properties: { token: { readOnly: true } },
  })
  t.same(await send.says({ toolong: '', n1: 'x', other: 1, card: '', gift: '' }), [
    '/to is required',
    '/toolong is not an allowed name',
    '/n1 must be a whole number',
    '/other must be text',
    '/owner is required with card',
    '/cvc is required with card',
  ])
})

t.test('a union accepts each of its payloads, and reports the errors of one branch', async (t) => {
  const email = Type.String({ format: 'email' })
  const contact = Type.Union([
    Type.Object({ type: Type.Literal('email'), address: email }),
    Type.Object({
      type: Type.Literal('phone'),
      prefix: Type.String({ pattern: '^\\+' }),
      number: Type.String(),
    }),
  ])
  const name = Type.String()
  const send = await bodyRoute(
    Type.Union([Type.Object({ name, email }), Type.Object({ name, contact })]),
  )
  const phone = { type: 'phone', prefix: '+44', number: '1234567' }
  await table(t, send, [
    [
      { name: 'Su', email: 'su@example.com' },
      { name: 'Su', email: 'su@example.com' },
    ],
    [
      { name: 'Su', contact: phone },
      { name: 'Su', contact: phone },
    ],
    [{ name: 'Su', email: 'su' }, ['/email format']],
    [
      { name: 'Su', contact: { type: 'phone', prefix: '44' } },
      ['/contact/prefix pattern', '/contact/number required'],
    ],
    [{ name: 'Su', contact: {} }, ['/contact/type required']],
    [{ name: 'Su', contact: [] }, ['/contact type']],
  ])
  t.same(await send.says({ name: 'Su', contact: { type: 'fax' } }), [
    '/contact/type must be "email" or "phone"',
  ])
})

t.test('references resolve by id, anchor and pointer, in both drafts', async (t) => {
  const shared = (app) => {
    app.addSchema({
      $id: 'http://shop.example/common.json',
      definitions: { zip: { $id: '#zip', ...integer }, 'a/b': string },
    })
    app.addSchema({
      $id: 'user',
      $defs: { n: { $anchor: 'n', minimum: 1 } },
      ...object({ id: { $ref: '#n' } }),
    })
  }
  const send = await bodyRoute(
    {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      $dynamicAnchor: 'node',
      ...object({
        zip: { $ref: 'http://shop.example/common.json#zip' },
        text: { $ref: 'http://shop.example/common.json#/definitions/a~1b', nullable: true },
        id: { $ref: 'user#/properties/id' },
        size: { type: 'integer', nullable: true, example: 1, 'x-note': 'any' },
        next: { $ref: '#' },
        last: { $dynamicRef: '#node' },
      }),
      unevaluatedProperties: false,
    },
    undefined,
    shared,
  )
  await table(t, send, [
    [
      { zip: 1, text: null, size: null, next: { id: 1 } },
      { zip: 1, text: null, size: null, next: { id: 1 } },
    ],
    [
      { zip: '1', text: 1, next: { last: { id: 0, x: 1 } } },
      ['/zip type', '/text type', '/next/last/id minimum', '/next/last/x unevaluatedProperties'],
    ],
  ])
})

t.test('an ambiguous or overridden id fails at start-up', async (t) => {
  const twice = object({ a: { $id: 'x', ...string }, b: { $id: 'x', ...integer } })
  await t.rejects((await bodyRoute(twice))({}), /two different schemas have the id x/)
  const overridden = {
    $id: 'a',
    $dynamicAnchor: 'n',
    items: { $id: 'b', $dynamicAnchor: 'n', items: { $dynamicRef: '#n' } },
  }
  await t.rejects((await bodyRoute(overridden))({}), /\$dynamicAnchor n is overridden/)
})

t.test('a schema with an id may be used twice, though a symbol marks one copy', async (t) => {
  const User = { $id: 'User', ...object({ name: string }) }
  const send = await bodyRoute(object({ a: User, b: { ...User, [Symbol('optional')]: true } }))
  t.same(await send({ b: { name: 1 } }), ['/b/name type'])
})

t.test('a custom keyword can read its sibling keywords and sibling properties', async (t) => {
  const sameAs = (name, value, _schema, { parentData, rootData }) =>
    value === (parentData[name] ?? rootData[name])
  const app = await appWith({
    ajv: (ajv) => ajvKeywords(ajv).addKeyword({ keyword: 'sameAs', validate: sameAs }),
  })
  const again = { sameAs: 'pin' }
  const body = { ...object({ pin: string, again, more: list(again) }), allRequired: true }
  app.post('/', { schema: { body } }, () => 'ok')
  const send = async (payload) => outcomeOf(await app.inject({ method: 'POST', url: '/', payload }))
  t.same(await send({ pin: '1', again: '2', more: ['1', '2'] }), [
    '/again sameAs',
    '/more/1 sameAs',
  ])
  t.same(await send({ pin: '1', again: '1' }), [' allRequired'])
})

t.test('scopes keep their own schemas and Ajv set-up', async (t) => {
  const app = await appWith({ ajv: (ajv) => ajv.addFormat('even', /^(..)*$/) })
  for (const [prefix, schema] of Object.entries({
    '/a': { format: 'even' },
    '/b': { format: 'even', regexp: '/^x/' },
  })) {
    app.register(
      async (scope) => {
        await scope.register(bind, { ajv: (ajv) => ajvKeywords(ajv, 'regexp') })
        scope.get('/', { schema: { query: object({ q: { $ref: 'q' } }) } }, () => 'ok')
        scope.addSchema({ $id: 'q', type: 'string', ...schema })
      },
      { prefix },
    )
  }
  t.equal((await app.inject('/a?q=ab')).body, 'ok')
  t.same(sentences(await app.inject('/a?q=abc')), ['/q must be in the format even'])
  t.match((await app.inject('/b?q=ab')).json().errors, [{ pointer: '/q', code: 'regexp' }])
})

t.test('an OpenAPI discriminator picks the branch through its mapping', async (t) => {
  const send = await bodyRoute({
    $defs: { cat: object({ lives: integer }), dog: object({ lives: string }) },
    oneOf: [{ $ref: '#/$defs/cat' }, { $ref: '#/$defs/dog' }],
    discriminator: { propertyName: 'pet', mapping: { cat: '#/$defs/cat', dog: '#/$defs/dog' } },
  })
  await table(t, send, [
    [{ pet: 'dog' }, { pet: 'dog' }],
    [{ pet: 'cat', lives: 'x' }, ['/lives type']],
    [{ pet: 'eel' }, ['/pet enum']],
  ])
})

t.test('a discriminator also selects a branch by the name of its schema', async (t) => {
  const shared = (app) => {
    app.addSchema({ $id: 'Cat', ...object({ pet: string, lives: integer }) })
    app.addSchema({ $id: 'Dog', ...object({ pet: string, lives: string }) })
    app.addSchema({ $id: 'Eel', ...object({ pet: { const: 'moray' } }, ['pet', 'volts']) })
  }
  const oneOf = ['Cat#', 'Dog#', 'Eel#'].map(($ref) => ({ $ref }))
  const routeWith = (mapping) =>
    bodyRoute({ oneOf, discriminator: { propertyName: 'pet', mapping } }, undefined, shared)

  const implicit = await routeWith(undefined)
  t.same(await implicit({ pet: 'Dog' }), { pet: 'Dog' })
  t.same(await implicit.says({ pet: 'Dog', lives: 9 }), ['/lives must be text'])
  await table(t, await routeWith({ cat: 'Cat', dog: '#/components/schemas/Dog' }), [
    [{ pet: 'dog' }, { pet: 'dog' }],
    [{ pet: 'cat', lives: 'x' }, ['/lives type']],
    [{ pet: 'moray' }, ['/volts required']],
  ])
})

t.test(
  "TypeBox's cyclic types, tuples and refinements are validated, and so is a fluent schema",
  async (t) => {
    const Tree = Type.Cyclic(
      {
        Tree: Type.Object({ n: Type.Integer(), kids: Type.Optional(Type.Array(Type.Ref('Tree'))) }),
      },
      'Tree',
    )
    const Even = Type.Refine(
      Type.Integer(),
      (n) => n % 2 === 0,
      () => 'must be even',
    )
    const send = await bodyRoute(
      Type.Object({ a: Tree, b: Tree, pair: Type.Tuple([Even, Type.Union([Even, Type.Null()])]) }),
    )
    t.same(await send.says({ a: { n: 1, kids: [{ n: 'x' }] }, b: { n: 1 }, pair: [1, 3] }), [
      '/a/kids/0/n must be a whole number',
      '/pair/0 must be even',
      '/pair/1 must be even',
    ])
    const schema = S.object().prop('a', S.integer().required())
    for (const body of [schema, { content: { 'application/json': { schema } } }]) {
      t.same(await (await bodyRoute(body))({}), ['/a required'])
    }
  },
)

t.test('an $async schema is awaited', async (t) => {
  const validate = async (_rule, name) => {
    if (name === 'crash') throw new Error('down')
    if (name === 'taken')
      throw new ValidationError([{ keyword: 'free', instancePath: '/name', message: 'is taken' }])
    return true
  }
  const app = await appWith({
    ajv: (ajv) => ajv.addKeyword({ keyword: 'free', async: true, validate }),
  })
  app.get(
    '/',
    { schema: { query: { $async: true, ...closed({ name: { free: true } }, ['name']) } } },
    () => 'ok',
  )
  t.equal((await app.inject('/?name=new')).body, 'ok')
  t.same(sentences(await app.inject('/?name=taken')), ['/name is taken'])
  t.same(sentences(await app.inject('/')), ['/name is required'])
  t.equal((await app.inject('/?name=crash')).statusCode, 500)
})
