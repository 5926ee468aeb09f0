import cookie from '@fastify/cookie'
import t from 'tap'
import * as z from 'zod'
import { appWith, boolean, closed, integer, list, outcomeOf, string } from './support.js'

t.test('headers are coerced in any letter case, and unknown ones are never faults', async (t) => {
  const schemas = [
    closed({ 'X-Count': integer, 'x-tags': list(string) }, ['X-Count']),
    z.strictObject({ 'X-Count': z.int(), 'x-tags': z.array(z.string()).optional() }),
  ]
  for (const headers of schemas) {
    const app = await appWith()
    app.get('/', { schema: { headers } }, (request) => ({
      value: { ...request.headers, raw: request.raw.headers['x-count'] },
    }))
    const get = async (headers) => outcomeOf(await app.inject({ url: '/', headers }))
    t.hasStrict(await get({ 'x-count': '5', 'x-tags': 'a, b', other: 'kept' }), {
      'X-Count': 5,
      'x-count': 5,
      'x-tags': ['a', 'b'],
      other: 'kept',
      raw: '5',
    })
    t.same(await get({ 'x-count': '5, 6' }), ['/X-Count type'])
    t.same(await get({}), ['/X-Count required'])
  }
})

t.test("a header schema's propertyNames holds in any letter case", async (t) => {
  const denied = { not: { anyOf: [{ enum: ['X-Debug', 1] }, { const: 'X-Admin' }] } }
  for (const named of [{}, { properties: { 'X-Count': integer } }]) {
    const app = await appWith()
    const headers = { type: 'object', propertyNames: denied, ...named }
    app.get('/', { schema: { headers } }, (request) => ({ value: request.headers.other }))
    const get = async (headers) => outcomeOf(await app.inject({ url: '/', headers }))
    t.same(await get({ 'x-debug': '1' }), ['/X-Debug propertyNames'])
    t.same(await get({ 'x-admin': '1' }), ['/X-Admin propertyNames'])
    t.equal(await get({ other: 'kept' }), 'kept')
  }
})

for (const placement of ['absent', 'before', 'after']) {
  t.test(`cookies are bound, with @fastify/cookie ${placement}`, async (t) => {
    const app = await appWith({}, undefined, placement === 'before' && cookie)
    if (placement === 'after') await app.register(cookie)
    const cookies = closed({
      visits: integer,
      dark: { ...boolean, default: false },
      '__Host-id': string,
    })
    app.get('/', { schema: { cookies } }, (request) => ({ value: request.boundCookies }))
    const get = (cookie) => app.inject({ url: '/', headers: cookie ? { cookie } : {} })
    t.strictSame(outcomeOf(await get('_ga=1; Visits=2; __Host-id=a%20b')), {
      visits: 2,
      '__Host-id': 'a b',
      dark: false,
    })
    t.strictSame(outcomeOf(await get('__host-id=forged')), { dark: false })
    t.strictSame(outcomeOf(await get()), { dark: false })
    t.match((await get('visits=x')).json().errors, [
      { in: 'cookies', pointer: '/visits', code: 'type' },
    ])
  })
}
