import { deepEqual, equal, ok } from 'node:assert/strict'
import { Ajv2020 } from 'ajv/dist/2020.js'
import fc from 'fast-check'
import t from 'tap'
import { Faults } from '../dist/faults/faults.js'
import { SchemaRegistry } from '../dist/schema/registry.js'
import { createValidator } from '../dist/validation/validator.js'
import { RUNS } from './support.js'

const key = fc.constantFrom('a', 'b', 'c')
const scalar = fc.constantFrom(null, true, 0, 1, 2.5, '', 'a', 'abc')
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 })
const keys = fc.uniqueArray(key, { maxLength: 2 })
const byKey = (item) => fc.dictionary(key, item, { noNullPrototype: true })
const typeName = fc.constantFrom(
  'string',
  'number',
  'integer',
  'boolean',
  'null',
  'array',
  'object',
)

const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, few(tie('value')), byKey(tie('value'))),
}))

const { schema } = fc.letrec((tie) => {
  const inner = tie('schema')
  const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true })
  const leaf = fc.oneof(
    fc.boolean(),
    fc.record({ const: value }),
    fc.record({ enum: few(scalar, 1) }),
    some({ type: typeName, minimum: fc.nat(2), minLength: fc.nat(2), required: keys }),
  )
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      leaf,
      some({ properties: byKey(inner), required: keys, additionalProperties: leaf }),
      some({
        patternProperties: byKey(inner),
        propertyNames: leaf,
        dependentRequired: byKey(keys),
      }),
      some({
        prefixItems: few(inner, 1),
        items: inner,
        maxItems: fc.nat(2),
        uniqueItems: fc.boolean(),
      }),
      some({ anyOf: few(inner, 1), allOf: few(inner, 1), unevaluatedProperties: leaf }),
      some({
        oneOf: few(inner, 1),
        not: fc.record({ type: typeName }),
        dependentSchemas: byKey(inner),
      }),
      fc
        .tuple(inner, inner, inner)
        .map(([test, then, otherwise]) => ({ if: test, then, else: otherwise })),
    ),
  }
})

const oracle = new Ajv2020({ strict: false })

t.test('a fault is found exactly when a stock Ajv rejects, and it points into the value', (t) => {
  const catalog = new SchemaRegistry({ shared: [], setups: [], hidden: 'readOnly', log: console })
  const property = fc.property(schema, fc.array(value, { minLength: 10 }), (source, values) => {
    const model = createValidator(source, catalog)
    for (const given of values) {
      const faults = new Faults(100)
      const bound = model.validate(structuredClone(given), faults, { defaults: true, strip: false })
      equal(faults.list.length === 0, oracle.validate(source, given), JSON.stringify(given))
      deepEqual(bound, given)
      deepEqual(faults.path, [])
      for (const { pointer, detail } of faults.list) {
        const parent = pointer
          .split('/')
          .slice(1, -1)
          .reduce((at, step) => at?.[step], given)
        ok(pointer === '' || (typeof parent === 'object' && parent !== null), pointer)
        ok(/^(?:is|must) (?!NOT)/.test(detail), detail)
      }
    }
  })
  t.doesNotThrow(() => fc.assert(property, RUNS))
  t.end()
})
