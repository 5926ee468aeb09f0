import { publicCache } from '@fastify-okapi/cache-control'
import { controlState, parseDirectives, planOf } from '@fastify-okapi/cache-control/internal'
import { addHandlerStep } from '@fastify-okapi/core/internal'
import t from 'tap'
import { matchesStrongly } from '../dist/http/entity-tag.js'
import { build } from './support/app.js'

t.test('the Cache-Control parser accepts malformed headers', async (t) => {
  for (const [header, expected] of [
    [undefined, {}],
    [' ,, ', {}],
    ['Public,MAX-AGE=1 , max-age=2', { public: true, 'max-age': '1' }],
    [['no-cache', 'max-age="3"'], { 'no-cache': true, 'max-age': '3' }],
    ['a="no-store, \\"b\\"", c', { a: 'no-store, "b"', c: true }],
    ['a="open, private', { a: '"open', private: true }],
    ['private="a", private', { private: true }],
  ]) {
    t.strictSame(Object.fromEntries(parseDirectives(header)), expected)
  }
})

t.test('a weak tag never matches strongly', async (t) => {
  t.notOk(matchesStrongly('W/"a"', 'W/"a"'))
  t.ok(matchesStrongly('W/"b", "a,b"', '"a,b"'))
})

t.test(
  'a server cache runs after conditional, and sees the response before it becomes a 304',
  async (t) => {
    const app = await build(t)
    let steps
    app.addHook('onRoute', (route) => {
      addHandlerStep(route, 'output-cache', (handler) => (request, reply) => {
        steps.push(`look-up ${controlState(reply).validators?.etag}`)
        if (request.headers.hit) return void reply.header('etag', 'W/"stored"').send('stored')
        return handler.call(request.server, request, reply)
      })
      planOf(route).serverCache = {
        afterRouteHooks(reply, payload, body, policy) {
          steps.push([reply.statusCode, reply.getHeader('etag'), body, policy.tags])
          return payload
        },
      }
    })
    const cache = publicCache(10, { tags: ['books'] })
    const handler = () => steps.push('handler') && 'a'
    const conditional = async () => steps.push('conditional') && { etag: 'v1' }
    app.get('/plain', { config: { cache } }, handler)
    app.get('/conditional', { config: { cache, conditional } }, handler)
    const run = async (url, headers, method) => {
      steps = []
      const { statusCode } = await app.inject({ url, headers, method })
      return [...steps, statusCode]
    }

    t.strictSame(await run('/conditional'), [
      'conditional',
      'look-up "v1"',
      'handler',
      [200, '"v1"', 'a', ['books']],
      200,
    ])
    t.strictSame(await run('/plain', { 'if-none-match': '*' }, 'HEAD'), [
      'look-up undefined',
      'handler',
      [200, 'W/"ypeBEsobvcr6wjGzmiPcTaeG7_g"', 'a', ['books']],
      304,
    ])
    t.strictSame(await run('/plain', { hit: 'yes', 'if-none-match': 'W/"stored"' }), [
      'look-up undefined',
      [200, 'W/"stored"', 'stored', ['books']],
      304,
    ])
  },
)
