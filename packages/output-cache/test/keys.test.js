import { type } from 'arktype'
import fc from 'fast-check'
import t from 'tap'
import Type from 'typebox'
import * as v from 'valibot'
import { z } from 'zod'
import { publicCache } from '#cache-control'
import { parseDirectives, weakTagOf } from '#cache-control/internal'
import { parseHttpDate } from '#core/internal'
import { propertyTests } from '../../../test/support/properties.js'
import { resourceKey, variantKey } from '../dist/keys/cache-key.js'
import { freshnessOf, timeToLive } from '../dist/rules/freshness.js'
import { appWith, counted } from './support.js'

const holds = propertyTests(t, 300)
const textFrom = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 5 })
const keyOf = (url, kept) =>
  resourceKey('', { protocol: '', host: '', url, originalUrl: url }, kept)

/** How routers and parsers read a URL: where the query starts, and what separates its fields. */
const READERS = [
  [/\?/, /&/],
  [/[?#]/, /&/],
  [/[?#;]/, /&/],
  [/\?/, /[&;]/],
]

holds(
  'URLs that a handler can tell apart never share a key',
  fc.array(textFrom('?', '?', '&', '&', '#', ';', 'a=1', 'a=2', '%61=3', 'b=1'), {
    minLength: 60,
    maxLength: 60,
  }),
  fc.constantFrom(undefined, new Set(['a'])),
  (tails, kept) => {
    const seen = new Map()
    return tails.every((tail) => {
      const views = READERS.map(([start, separator]) => {
        const [path] = tail.split(start)
        const query = new URLSearchParams(
          `&${tail
            .slice(path.length + 1)
            .split(separator)
            .join('&')}`,
        )
        query.sort()
        return [path, kept ? query.getAll('a') : [...query]]
      })
      const key = keyOf(`/${tail}`, kept)
      if (!seen.has(key)) seen.set(key, JSON.stringify(views))
      return seen.get(key) === JSON.stringify(views)
    })
  },
)

t.test(
  "a query field past the parser's limit does not share a key with one within it",
  async (t) => {
    const kept = new Set(['a'])
    t.not(keyOf(`/?${'x&'.repeat(1000)}a=1`, kept), keyOf('/?a=1', kept))
  },
)

const part = fc.constantFrom('', 'a', 'aa', '1:', '1:a', 'a1:a', '0:', '/')
holds(
  'no part of a target can pose as its neighbour',
  fc.array(
    fc.record({ protocol: part, host: part, url: part, originalUrl: fc.constantFrom('/', '/a') }),
    { minLength: 60 },
  ),
  (targets) => {
    const keys = targets.map((target) => resourceKey('', target, undefined))
    return new Set(keys).size === new Set(targets.map((target) => JSON.stringify(target))).size
  },
)

const value = fc.option(textFrom('1', ':', '"', 'b'), { nil: undefined })
holds(
  'different headers never share a key',
  fc.array(fc.tuple(value, value), { minLength: 40 }),
  (pairs) => {
    const keys = pairs.map(([a, cookie]) => variantKey(['a', 'cookie'], { a, cookie }, ['cookie']))
    return new Set(keys).size === new Set(pairs.map((pair) => JSON.stringify(pair))).size
  },
)

holds('a quoted argument stays text, and hides no directive', fc.string(), (text) => {
  const directives = parseDirectives(`X="${text.replace(/["\\]/g, '\\$&')}", Private`)
  return directives.size === 2 && directives.get('x') === text && directives.get('private') === true
})

holds('entity tags are well formed, and follow the bytes', fc.string(), (body) => {
  const tag = weakTagOf(body)
  return (
    /^W\/"[\w-]+"$/.test(tag) &&
    tag === weakTagOf(Buffer.from(body)) &&
    tag !== weakTagOf(`${body} `)
  )
})

// A two-digit year reaches back only 49 years.
const recent = fc.integer({ min: Date.UTC(2000, 0) / 1000, max: 2 ** 31 - 1 })

holds('HTTP dates are read in each form', recent, (seconds) => {
  const date = new Date(seconds * 1000)
  const [short, day, month, year, time] = date.toUTCString().replace(',', '').split(' ')
  const long = date.toLocaleDateString('en', { weekday: 'long', timeZone: 'UTC' })
  return [
    date.toUTCString(),
    `${long}, ${day}-${month}-${year.slice(2)} ${time} GMT`,
    `${short} ${month} ${day.replace(/^0/, ' ')} ${time} ${year}`,
  ].every((text) => parseHttpDate(text) === seconds * 1000)
})

const field = fc.oneof(
  fc.string(),
  fc.integer().map(String),
  fc.constantFrom(undefined, '9'.repeat(400)),
  fc.date().map((date) => date.toUTCString()),
)
holds(
  'freshness is always a finite number',
  fc.record({ date: field, expires: field, age: field }),
  fc.dictionary(
    fc.constantFrom('max-age', 's-maxage', 'stale-if-error', 'stale-while-revalidate'),
    field,
  ),
  (headers, given) => {
    const directives = parseDirectives(Object.entries(given).map((pair) => pair.join('=')))
    const freshness = freshnessOf(directives, headers, 1e12, 1e12 + 5)
    return !freshness || (Number.isFinite(timeToLive(freshness, 1e12)) && freshness.lifetime >= 0)
  },
)

for (const [name, querystring] of Object.entries({
  Zod: z.object({ a: z.string(), b: z.coerce.date() }).transform((query) => query),
  'a Zod union': z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]),
  Valibot: v.pipe(v.object({ a: v.string(), b: v.date() }), v.readonly()),
  'an optional Valibot': v.optional(v.object({ a: v.string(), b: v.string() })),
  'a Valibot union': v.union([v.object({ a: v.string() }), v.object({ b: v.string() })]),
  ArkType: type({ a: 'string', 'b?': 'string.date.parse' }),
  TypeBox: Type.Intersect([Type.Object({ a: Type.String() }), Type.Object({ b: Type.String() })]),
  'a reference': { $ref: 'query#/definitions/both' },
  'an escaped reference': { $ref: 'query#/definitions/a~1b%20too' },
  'an anchored': { $ref: 'query#anchor' },
  'a cyclic TypeBox': Type.Cyclic({ Q: Type.Object({ a: Type.Ref('Q'), b: Type.String() }) }, 'Q'),
  'a merely requiring': { properties: { a: {} }, required: ['b'] },
})) {
  t.test(`varyByQuery is checked against ${name} schema`, async (t) => {
    async function start(varyByQuery) {
      const app = await appWith(t)
      const both = { properties: { a: {}, b: {} } }
      const definitions = { both, 'a/b too': both, anchored: { $id: '#anchor', ...both } }
      app.addSchema({ $id: 'query', definitions })
      const options = { schema: { querystring }, validatorCompiler: () => () => true }
      counted(app, '/', publicCache(1, { varyByQuery }), undefined, options)
      await app.ready()
    }
    await t.rejects(start(['a']), /leaves out b, which/)
    await t.resolves(start(['a', 'b']))
  })
}
