// Sentry instruments the whole process, so it has a test file to itself.
import * as Sentry from '@sentry/node'
import Fastify from 'fastify'
import okapi, { conflict, err, guard } from 'fastify-okapi'
import t from 'tap'

const captured = []
Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  defaultIntegrations: false,
  integrations: [Sentry.fastifyIntegration()],
  transport: (options) => Sentry.createTransport(options, async () => ({ statusCode: 200 })),
  beforeSend: (event) => captured.push(event.exception.values.at(-1).value) && event,
})
t.teardown(() => Sentry.close())

t.test('Sentry gets each unexpected error once, and no expected one', async (t) => {
  const app = Fastify()
  t.teardown(() => app.close())
  await app.register(okapi, { result: { errors: { Gone: 410 } } })
  app.get('/thrown', async () => Promise.reject(new Error('thrown')))
  app.get('/err', async () => err(new Error('returned')))
  app.get('/guard', { onRequest: guard(() => err(new Error('guarded'))) }, () => 'passed')
  app.get('/tag', async () => err({ type: 'Lost' }))
  app.get('/mapped', async () => err('Gone'))
  app.get('/problem', async () => Promise.reject(conflict()))
  app.get('/invalid', { schema: { querystring: { type: 'object', required: ['q'] } } }, () => 1)
  for (const [url, status, messages] of [
    ['/thrown', 500, ['thrown']],
    ['/err', 500, ['returned']],
    ['/guard', 500, ['guarded']],
    ['/tag', 500, ['GET /tag returned an err that `errors` does not map. Its tag: Lost']],
    ['/mapped', 410, []],
    ['/problem', 409, []],
    ['/invalid', 400, []],
  ]) {
    t.equal((await app.inject(url)).statusCode, status)
    await Sentry.flush()
    t.strictSame(captured.splice(0), messages, url)
  }
})
