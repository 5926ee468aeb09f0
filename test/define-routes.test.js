import { join } from 'node:path'
import autoload from '@fastify/autoload'
import swagger from '@fastify/swagger'
import Fastify from 'fastify'
import okapi, { defineRoutes, err, guard, ok, unauthorized } from 'fastify-okapi'
import t from 'tap'

async function build(t, options) {
  const logged = []
  const stream = { write: (line) => logged.push(JSON.parse(line)) }
  const app = Fastify({ logger: { level: 'warn', stream } })
  t.teardown(() => app.close())
  await app.register(swagger, { openapi: {} })
  await app.register(okapi, options)
  return { app, logged }
}

t.test('defineRoutes maps its errors in its own scope, over the enclosing ones', async (t) => {
  const { app } = await build(t, { result: { errors: { A: 400, B: 401 } } })
  const handler = ({ params }) => err(params.tag)
  const routes = defineRoutes({ errors: { B: 403, C: { status: 409 } } }, (scope, { path }) => {
    scope.get(path, handler)
    scope.get('/narrow', { config: { errors: { D: 410 } } }, handler)
    scope.get('/none', { config: { errors: false } }, handler)
  })
  app.register(routes, { prefix: '/in', path: '/:tag' })
  app.get('/out/:tag', handler)
  const urls = ['/in/A', '/in/B', '/in/C', '/out/B', '/out/C']
  const responses = await Promise.all(urls.map((url) => app.inject(url)))
  t.strictSame(
    responses.map((each) => each.statusCode),
    [400, 403, 409, 401, 500],
  )
  const documented = (path) => Object.keys(app.swagger().paths[path].get.responses)
  t.strictSame(['/in/{tag}', '/in/narrow', '/in/none', '/out/{tag}'].map(documented), [
    ['200', '403', '409'],
    ['200', '410'],
    ['200'],
    ['200'],
  ])
})

t.test('@fastify/autoload loads files that export defineRoutes', async (t) => {
  const source = (status) => `
    import { defineRoutes, err } from ${JSON.stringify(import.meta.resolve('fastify-okapi'))}
    export default defineRoutes({ errors: { No: ${status} } }, async (app, { tag }) => {
      app.get('/', () => err(tag))
    })`
  const dir = t.testdir({ a: { 'routes.mjs': source(404) }, b: { 'routes.mjs': source(410) } })
  const { app } = await build(t)
  app.register(autoload, { dir: join(dir), options: { tag: 'No' } })
  t.equal((await app.inject('/a')).statusCode, 404)
  t.equal((await app.inject('/b')).statusCode, 410)
})

t.test('defineRoutes rejects wrong arguments where it is called', async (t) => {
  const code = 'OKAPI_INVALID_OPTION'
  t.throws(() => defineRoutes(async () => {}), { code, message: /options must be an object/ })
  t.throws(() => defineRoutes({ error: {} }, async () => {}), { code, message: /error is not/ })
  t.throws(() => defineRoutes({}), { code, message: /must be a function/ })
})

t.test('a guard keeps the value of its ok for its own request', async (t) => {
  const { app, logged } = await build(t)
  const user = guard(async ({ query }) => (query.as ? ok(ok(query.as)) : unauthorized()))
  const nothing = guard(() => {})
  const handler = async (request) => [user.get(request), nothing.get(request)]
  app.get('/', { onRequest: [user, nothing] }, handler)
  app.get('/unguarded', handler)
  app.get('/bad', { onRequest: guard(() => false) }, handler)
  const responses = await Promise.all(['/?as=su', '/?as=jo'].map((url) => app.inject(url)))
  t.strictSame(
    responses.map((each) => each.json()),
    [
      ['su', null],
      ['jo', null],
    ],
  )
  for (const url of ['/unguarded', '/bad']) t.equal((await app.inject(url)).statusCode, 500)
  t.match(logged, [
    { err: { code: 'OKAPI_GUARD_NOT_PASSED', message: /^GET \/unguarded / } },
    { err: { code: 'OKAPI_INVALID_RETURN', message: /guard of GET \/bad / } },
  ])
})

t.test("a config key one letter away from Okapi's is warned of, once", async (t) => {
  const { app, logged } = await build(t)
  const near = {
    invalidate: 'invalidates',
    cahce: 'cache',
    produce: 'produces',
    errors_: 'errors',
    replayBodi: 'replayBody',
  }
  for (const [key, meant] of Object.entries(near)) {
    app.get(`/${key}`, { config: { [key]: true } }, () => 'ok')
    const msg = `GET /${key}: config.${key} is not an option of Okapi. Did you mean ${meant}?`
    t.strictSame(
      logged.splice(0).map((line) => line.msg),
      [msg],
    )
  }
  app.get(
    '/own',
    { config: { kind: 1, rateLimit: {}, cacheKey: 1, error: 1, errors: {} } },
    () => 'ok',
  )
  t.strictSame(logged, [])
})
