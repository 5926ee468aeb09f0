import { deepStrictEqual, throws } from 'node:assert/strict'
import fc from 'fast-check'
import t from 'tap'
import { Coercer } from '../dist/coercion/coerce.js'
import { coerceFlatFields } from '../dist/coercion/fast-path.js'
import { numberStyle } from '../dist/coercion/scalars.js'
import { Faults } from '../dist/faults/faults.js'
import { readJson } from '../dist/parse/json.js'
import { scanTokens } from '../dist/parse/json-tokens.js'
import { minLengthFor } from '../dist/route/json-measure.js'
import { SchemaRegistry } from '../dist/schema/registry.js'
import { boolean, integer, list, number, object, RUNS, string } from './support.js'

const DEPTH = 64
const holds = (t, property) =>
  t.resolves(async () => fc.assert(property, { ...RUNS, numRuns: 3000 }))

const registry = new SchemaRegistry({ shared: [], setups: [], hidden: 'readOnly', log: console })
const measureFor = (schema) => minLengthFor(registry.read(schema))
const measures = fc.constantFrom(
  undefined,
  measureFor(object({ '': list(number), a: object({ a: {}, b: {} }), b: string })),
  measureFor(list(object({ '': {}, a: list({}), b: {} }))),
)

/** Number literals, among them ones that an exponent shortens and ones that get rounded. */
const literal = fc.oneof(
  fc.stringMatching(/^-?(0|[1-9]\d{0,16})(\.\d{1,8})?(e-?\d)?$/),
  fc.stringMatching(/^[1-9]\d{0,15}\.(0{1,16}1|9{1,17})$/),
  fc.constantFrom('1e9', '25e3', '1e15', '5e-7', '5e-2', '1e-324', '-0', '1000000', '0.01'),
)

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(literal, fc.constantFrom('0', 'true', 'false', 'null', '""', '"a"', '"\\":"')),
    fc.array(tie('json'), { maxLength: 3 }).map((items) => `[${items}]`),
    fc
      .array(fc.tuple(fc.constantFrom('""', '"a"', '"b"', '"\\u0061"'), tie('json')), {
        maxLength: 3,
      })
      .map((members) => `{${members.map((member) => member.join(':'))}}`),
  ),
}))

function resultOf(find) {
  try {
    return [...find()]
  } catch (failure) {
    return failure.fault
  }
}

t.test('the JSON fast path misses no repeated key and no rounded integer', async (t) => {
  await holds(
    t,
    fc.property(json, measures, (text, measure) => {
      deepStrictEqual(
        resultOf(() => readJson(text, DEPTH, {}, measure).inexact),
        resultOf(() => scanTokens(text, DEPTH, true)),
      )
    }),
  )
})

t.test('a short spelling of a number does not make room for a repeated key', async (t) => {
  await holds(
    t,
    fc.property(literal, fc.integer({ min: 1, max: 6 }), measures, (number, count, measure) => {
      const text = `{"":0,"":[${Array(count).fill(number)}]}`
      throws(
        () => readJson(text, DEPTH, {}, measure),
        ({ fault }) => fault.code === 'duplicate',
      )
    }),
  )
})

t.test('a measure by schema leaves the depth limit and the prototype rules in force', async (t) => {
  const faultOf = (text, depth, schema) =>
    resultOf(() => readJson(text, depth, {}, measureFor(schema)).inexact).code
  const nested = object({ a: list(object({ b: {} })) })
  t.equal(faultOf('{"a":[{"b":1}]}', 3, nested), undefined)
  t.equal(faultOf('{"a":[{"b":1}]}', 2, nested), 'limit')
  t.equal(faultOf('{"a":[]}', 1, nested), 'limit')
  t.equal(faultOf('{"a":[{"b":[]}]}', 3, nested), 'limit')
  t.equal(faultOf('{"a":[{"":[]}]}', 3, nested), 'limit')
  t.equal(faultOf('{"a":[{"b":1e999}]}', 3, nested), 'type')
  const risky = object({ ['__proto__']: {}, constructor: object({ prototype: {} }) })
  t.equal(faultOf('{"__proto__":1}', DEPTH, risky), 'propertyNames')
  t.equal(faultOf('{"constructor":{"prototype":1}}', DEPTH, risky), 'propertyNames')
})

t.test('both fast paths work for property names that need quoting', async (t) => {
  const name = '"\\\n\u2028`'
  const shape = registry.read(object({ [name]: integer }))
  t.strictSame(coerceFlatFields(shape, { [name]: '7' }), { [name]: 7 })
  t.equal(minLengthFor(shape)({ [name]: 7 }, DEPTH), name.length + '{"":7}'.length)
})

t.test('the fast path for flat fields agrees with the general coercion', async (t) => {
  const shape = registry.read(object({ integer, number, boolean, string }))
  const name = fc.constantFrom('integer', 'number', 'boolean', 'string')
  const text = fc.oneof(
    fc.stringMatching(/^-?\d{0,9}\.?\d{0,9}$/),
    fc.string({ unit: fc.constantFrom(...'019.-+e ,') }),
    fc.constantFrom('true', 'false', '1.500', '-0'),
  )
  const locale = fc.constantFrom(undefined, numberStyle('de-DE'))
  await holds(
    t,
    fc.property(name, text, locale, (name, text, numbers) => {
      const fast = coerceFlatFields(shape, { [name]: text }, numbers)
      if (fast === undefined) return
      const rules = { numbers, limits: { depth: DEPTH, fields: 10 } }
      deepStrictEqual(fast, new Coercer('url', rules, new Faults(1)).value(shape, { [name]: text }))
    }),
  )
  const fields = { integer: '-2', number: '19.5', boolean: 'true', string: 'a' }
  t.strictSame(coerceFlatFields(shape, fields), {
    integer: -2,
    number: 19.5,
    boolean: true,
    string: 'a',
  })
})
