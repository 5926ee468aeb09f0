import { deepEqual, equal } from 'node:assert/strict'
import fc from 'fast-check'
import t from 'tap'
import { numberStyle, readNumber } from '../dist/coercion/scalars.js'
import { splitField } from '../dist/parse/fields.js'
import {
  bodyRoute,
  boolean,
  integer,
  list,
  number,
  object,
  queryRoute,
  RUNS,
  string,
} from './support.js'

const FORM = 'application/x-www-form-urlencoded'
const holds = (t, property) => t.resolves(async () => fc.assert(property, RUNS))
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units) })

t.test(
  'a field name is split into its path segments, in any mix of dots and brackets',
  async (t) => {
    const step = fc.stringMatching(/^[\w -]+$/)
    await holds(
      t,
      fc.property(step, fc.array(fc.tuple(step, fc.boolean())), (first, others) => {
        let rest =
          first + others.map(([name, isDot]) => (isDot ? `.${name}` : `[${name}]`)).join('')
        const steps = []
        while (rest !== undefined) {
          const [head, next] = splitField(rest)
          steps.push(head)
          rest = next
        }
        deepEqual(steps, [first, ...others.map(([name]) => name)])
      }),
    )
  },
)

t.test('splitting any name makes progress and loses only punctuation', async (t) => {
  const letters = (text) => text.replace(/[.[\]]/g, '')
  await holds(
    t,
    fc.property(textOf(...'ab0.[]'), (name) => {
      const [head, rest = ''] = splitField(name)
      equal(letters(head + rest), letters(name))
      return rest === '' || rest.length < name.length
    }),
  )
})

t.test('no field name causes a 500 or changes a prototype', async (t) => {
  const tree = { $ref: '#/$defs/Tree' }
  const members = {
    a: { $ref: '#' },
    b: boolean,
    l: list({ $ref: '#' }),
    t: tree,
    any: {},
    c: { const: { a: 1 } },
  }
  const $defs = { Tree: { anyOf: [integer, list(tree)] } }
  const send = await bodyRoute(object(members, [], { $defs }), { accepts: ['form'] })
  const step = fc.constantFrom(
    ...Object.keys(members),
    ...'0 7 __proto__ constructor prototype toString valueOf hasOwnProperty'.split(' '),
    '',
  )
  const name = fc
    .tuple(
      step,
      fc.array(
        fc.oneof(
          step.map((s) => `[${s}]`),
          step.map((s) => `.${s}`),
        ),
        { maxLength: 3 },
      ),
    )
    .map(([first, others]) => first + others.join(''))
  const value = fc.constantFrom('', '1', 'x', '1,2', '[1]', '{"valueOf":1}', '{"a":"\\ud800"}', '{')
  const before = Object.getOwnPropertyDescriptors(Object.prototype)
  await holds(
    t,
    fc.asyncProperty(fc.array(fc.tuple(name, value)), async (pairs) => {
      const { statusCode } = await send.raw(String(new URLSearchParams(pairs)), FORM)
      deepEqual(Object.getOwnPropertyDescriptors(Object.prototype), before)
      return statusCode === 200 || statusCode === 400
    }),
  )
})

t.test(
  'a number is parsed back from its string form, also as each locale formats it',
  async (t) => {
    const double = fc.double({ noNaN: true, noDefaultInfinity: true })
    await holds(
      t,
      fc.property(double, (value) => readNumber(String(value), false) === value),
    )
    const locale = fc.constantFrom('de-DE', 'fr-FR', 'en-US', 'en-IN', 'de-CH')
    await holds(
      t,
      fc.property(locale, fc.integer(), (tag, cents) => {
        const text = (cents / 100).toLocaleString(tag, { minimumFractionDigits: 2 })
        equal(readNumber(text, false, numberStyle(tag)), cents / 100)
      }),
    )
  },
)

t.test('an integer is bound exactly, or rejected', async (t) => {
  const send = await queryRoute(object({ n: integer }))
  const safe = BigInt(Number.MAX_SAFE_INTEGER)
  await holds(
    t,
    fc.asyncProperty(fc.bigInt(-2n * safe, 2n * safe), async (n) => {
      deepEqual(await send(`n=${n}`), n >= -safe && n <= safe ? { n: Number(n) } : ['/n type'])
    }),
  )
})

t.test('a string is coerced to a number only if it is a finite decimal', async (t) => {
  const send = await queryRoute(object({ n: number, rest: string }))
  const text = fc
    .array(fc.constantFrom(...'019.,-+ex_', 'Infinity', 'NaN', '0x', '0b'), {
      minLength: 1,
      maxLength: 4,
    })
    .map((units) => units.join(''))
  await holds(
    t,
    fc.asyncProperty(text, async (n) => {
      const isDecimal = !/[xb]/.test(n) && Number.isFinite(Number(n))
      deepEqual(
        await send(`n=${encodeURIComponent(n)}`),
        isDecimal ? { n: Number(n) + 0 } : ['/n type'],
      )
    }),
  )
})

t.test('a boolean is one of eight words, in any case', async (t) => {
  const send = await queryRoute(object({ b: boolean }))
  const words = {
    true: true,
    1: true,
    on: true,
    yes: true,
    false: false,
    0: false,
    off: false,
    no: false,
  }
  const word = fc.mixedCase(
    fc.oneof(fc.constantFrom(...Object.keys(words)), fc.stringMatching(/^[onfyes01]{1,3}$/)),
  )
  await holds(
    t,
    fc.asyncProperty(word, async (text) => {
      const b = words[text.toLowerCase()]
      deepEqual(await send(`b=${text}`), b === undefined ? ['/b type'] : { b })
    }),
  )
})
