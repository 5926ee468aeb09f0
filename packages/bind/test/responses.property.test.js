import bind from '@fastify-okapi/bind'
import fc from 'fast-check'
import Fastify from 'fastify'
import t from 'tap'
import { seeded } from '../../../test/support/properties.js'
import { integer, list, object, string } from './support.js'

const password = { ...string, writeOnly: true }

const SHARED = [
  { $id: 'Link', ...object({ href: string }, [], { additionalProperties: false }) },
  { $id: 'Tree', ...object({ n: integer, kids: list({ $ref: '#' }) }) },
  { $id: 'Models', definitions: { Id: integer, Login: object({ password }) } },
]

/** Each case is a schema with a value for it. Many values need converting or filtering. */
const leaf = fc.oneof(
  ...[
    [string, ['a', 7, null, new Date(0)]],
    [integer, [1, 1.5, '2', null]],
    [{ type: 'number', nullable: true }, [1.5, null]],
    [{ type: ['boolean', 'null'] }, [true, null]],
    [{ ...string, format: 'date-time' }, [new Date(0)]],
    [{ ...string, default: 'none' }, ['a', undefined]],
    [{ ...string, enum: ['a'], maxLength: 1 }, ['a', 'other']],
    [{}, [{ any: [1] }, 'a']],
    [{ $ref: 'Link#' }, [{ href: '/a' }, { href: 1, rowId: 4 }]],
    [{ $ref: 'Tree#' }, [{ n: 1, kids: [{ n: 2.5, rowId: 4 }] }]],
    [{ $ref: 'Models#/definitions/Id' }, [1, 2.5]],
  ].map(([schema, values]) => fc.constantFrom(...values).map((value) => ({ schema, value }))),
)

const { node } = fc.letrec((tie) => {
  const two = fc.tuple(tie('node'), tie('node'), fc.boolean())
  const record = two.map(([a, b, isOpen]) => ({
    schema: object({ a: a.schema, b: b.schema }, [], isOpen ? { additionalProperties: true } : {}),
    value: { a: a.value, b: b.value, extra: 1 },
  }))
  return {
    node: fc.oneof(
      { maxDepth: 3 },
      leaf,
      record,
      tie('node').map(({ schema, value }) => ({ schema: list(schema), value: [value ?? null] })),
      two.map(([a, b]) => ({ schema: list([a.schema, b.schema]), value: [a.value, b.value] })),
      two.map(([a, b, isFirst]) => ({
        schema: { anyOf: [a.schema, b.schema] },
        value: (isFirst ? a : b).value,
      })),
      fc.tuple(fc.oneof(leaf, record), fc.boolean()).map(([{ schema, value }, isNull]) => ({
        schema: { nullable: true, allOf: [schema] },
        value: isNull ? null : value,
      })),
      record.map(({ schema, value }) => ({
        schema: { allOf: [schema, object({ c: integer })] },
        value: { ...value, c: 1.5 },
      })),
    ),
  }
})

async function respond(plugin, serializerOpts, schema, value) {
  const app = Fastify({ serializerOpts })
  if (plugin) await app.register(plugin)
  for (const shared of SHARED) app.addSchema(structuredClone(shared))
  app.get('/', { schema: { response: { 200: structuredClone(schema) } } }, () => value)
  const { statusCode, body } = await app.inject('/').catch(({ message }) => ({ body: message }))
  return { statusCode, body }
}

const options = fc.constantFrom(undefined, { rounding: 'ceil' })

for (const [title, secret] of [
  ['beside an unrelated writeOnly schema', {}],
  ['beside a writeOnly property', { password }],
]) {
  t.test(`what stock Fastify serializes is sent the same ${title}`, async (t) => {
    t.capture(console, 'warn')
    let compared = 0
    const property = fc.asyncProperty(node, options, async ({ schema, value }, serializerOpts) => {
      const sent = { value, password: 'secret' }
      const stock = await respond(undefined, serializerOpts, object({ value: schema }), sent)
      if (stock.statusCode !== 200) return
      // Stock Fastify writes a Date as `{}` where a union has an object first, and bind does not.
      if (stock.body.includes('{}') && JSON.stringify(value)?.includes('1970-')) return
      compared++
      const own = await respond(bind, serializerOpts, object({ value: schema, ...secret }), sent)
      if (own.body !== stock.body) throw new Error(`${own.body} is not ${stock.body}`)
    })
    await fc.assert(property, { ...seeded(60), includeErrorInReport: true })
    t.ok(compared > 20, `${compared} responses were compared`)
  })
}
