import {
  addVary,
  appendHook,
  appendHookLast,
  asFinal,
  check,
  OptionPath,
  prependHook,
  registerPlugin,
} from '@fastify-okapi/core/internal'
import Fastify from 'fastify'
import t from 'tap'
import { toSeconds } from '../dist/options/duration.js'

const readOptions = check.options({ word: check.text, times: check.integer(1) })
const definition = {
  name: 'greeting',
  configKeys: ['greetWith'],
  resolveOptions: (options, at, inherited) => ({ ...inherited, ...readOptions(options, at) }),
  onRoute(route, settings, at) {
    const own = readOptions(route.config.greetWith ?? {}, at.child('greetWith'))
    route.handler = () => ({ ...settings, ...own })
  },
}
const plugin = Object.assign(
  async (scope, options) => void registerPlugin(scope, definition, options),
  {
    [Symbol.for('skip-override')]: true,
  },
)

t.test('options are merged in order: scope, child scope, route', async (t) => {
  const app = Fastify()
  await app.register(plugin, { word: 'hi', logLevel: 'silent' })
  await app.register(plugin, { times: 1 })
  app.register(async (child) => {
    await child.register(plugin, { times: 2, word: undefined })
    child.get('/child', () => 0)
    child.get('/route', { config: { greetWith: { word: 'yo' } } }, () => 0)
  })
  app.register(async (sibling) => sibling.get('/sibling', () => 0))
  t.same((await app.inject('/child')).json(), { word: 'hi', times: 2 })
  t.same((await app.inject('/route')).json(), { word: 'yo', times: 2 })
  t.same((await app.inject('/sibling')).json(), { word: 'hi', times: 1 })
})

t.test('a wrong or misspelt option names the route and the setting', async (t) => {
  const app = Fastify()
  await app.register(plugin)
  const declare = (config) => () => app.get('/a', { config }, () => 0)
  t.throws(declare({ greetWith: { times: 0 } }), {
    code: 'OKAPI_INVALID_OPTION',
    message: 'GET /a: config.greetWith.times must be an integer of at least 1, not 0',
  })
  t.throws(declare({ greetWith: { wrod: 'x' } }), /greetWith\.wrod is not an option.*word, times/)
  t.throws(declare({ greetwith: {} }), /config\.greetwith is not an option. Did you mean greetWith/)
  await t.rejects(Fastify().register(plugin, { word: '' }).ready(), /greeting: options\.word must/)
})

t.test('a route declared too early is left alone, or fails with the fix', async (t) => {
  const app = Fastify()
  app.register(plugin)
  app.get('/plain', () => 'plain')
  app.get('/opted-out', { config: { greetWith: false } }, () => 'out')
  app.get('/missed', { config: { greetWith: {} } }, () => 'ran')
  for (const round of [1, 2]) {
    t.equal((await app.inject('/plain')).body, 'plain', `round ${round}`)
    t.equal((await app.inject('/opted-out')).body, 'out')
    t.equal((await app.inject('/nowhere')).statusCode, 404)
    t.match((await app.inject('/missed')).json(), {
      statusCode: 500,
      code: 'OKAPI_ROUTE_MISSED',
      message: /GET \/missed.*await app\.register/,
    })
  }
})

t.test(
  "a route that is declared before its scope's own options have loaded is reported",
  async (t) => {
    async function start(options, config) {
      const warnings = []
      const stream = { write: (line) => warnings.push(JSON.parse(line).msg) }
      const app = Fastify({ logger: { level: 'warn', stream } })
      await app.register(plugin, { word: 'hi' })
      app.get('/outer', { config }, () => 0)
      await app.register(async (child) => {
        child.register(plugin, options)
        child.options('*', () => 0)
        child.get('/early', { config }, () => 0)
      })
      return warnings
    }
    await t.rejects(start({ word: 'yo' }, { greetWith: {} }), {
      code: 'OKAPI_ROUTE_MISSED',
      message: /GET \/early.*await app\.register/,
    })
    t.match(await start({ word: 'yo' }, {}), [/GET \/early.*await/])
    t.strictSame(await start({}, { greetWith: {} }), [], 'unless there are none')
    t.strictSame(await start({ word: undefined }, { greetWith: {} }), [])
  },
)

t.test('a route with options stops start-up, though one without came first', async (t) => {
  const app = Fastify()
  await app.register(plugin)
  app.register(async (child) => {
    child.register(plugin, { word: 'yo' })
    child.get('/plain', () => 0)
    child.options('/configured', { config: { greetWith: {} } }, () => 0)
  })
  await t.rejects(app.ready(), { code: 'OKAPI_ROUTE_MISSED', message: /OPTIONS \/configured/ })
})

t.test('hooks are added in order, without changing an array that routes share', async (t) => {
  const order = []
  const note = (name) => async () => void order.push(name)
  const shared = [note('own')]
  const app = Fastify()
  app.addHook('onRoute', function (route) {
    appendHookLast(this, route, 'preHandler', asFinal(note('final')))
    appendHookLast(this, route, 'preHandler', note('last'))
    prependHook(route, 'preHandler', note('first'))
  })
  app.addHook('onRoute', (route) => appendHook(route, 'preHandler', note('later')))
  app.get('/', { preHandler: shared }, () => 'ok')
  await app.inject({ method: 'HEAD', url: '/' })
  t.same(order, ['first', 'own', 'later', 'last', 'final'])
  t.equal(shared.length, 1)
})

t.test('Vary is merged without repeats', async (t) => {
  const app = Fastify()
  app.get('/', (request, reply) => {
    if (request.query.had) reply.header('vary', request.query.had)
    addVary(reply, 'Origin, Accept')
    return ''
  })
  const vary = async (query) => (await app.inject(`/?${query}`)).headers.vary
  t.equal(await vary(''), 'Origin, Accept')
  t.equal(await vary('had=origin&had=Cookie'), 'origin, Cookie, Accept')
  t.equal(await vary('had=*'), '*')
})

t.test('durations are seconds, or text with a unit', async (t) => {
  const good = { '500ms': 0.5, '10s': 10, '5m': 300, '1.1h': 3960, '7d': 604800, '0s': 0 }
  for (const [text, seconds] of Object.entries(good)) t.equal(toSeconds(text), seconds)
  t.equal(toSeconds(1.5), 1.5)
  for (const bad of ['soon', '10', '-1s', '1e3s', ' 1s', '1S', '', -1, NaN, Infinity, null]) {
    t.equal(toSeconds(bad), undefined, String(bad))
  }
  t.throws(() => check.duration('soon', new OptionPath('x', 'y')), /y must be seconds.*not 'soon'/)
})

t.test('a route that is added later to a scope from before the plugin fails too', async (t) => {
  const app = Fastify()
  let earlier
  await app.register(async (child) => {
    earlier = child
  })
  await app.register(plugin)
  earlier.get('/missed', { config: { greetWith: {} } }, () => 'ran')
  t.equal((await app.inject('/missed')).json().code, 'OKAPI_ROUTE_MISSED')
})

t.test("an earlier plugin's failure still reaches ready, past a route's late tasks", async (t) => {
  const app = Fastify()
  app.addHook('onRoute', function (route) {
    appendHookLast(this, route, 'preHandler', async () => {})
  })
  app.register(async () => Promise.reject(new Error('no database')))
  app.get('/', () => 'ok')
  await t.rejects(app.ready(), /no database/)
})
