import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:http2'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import formbody from '@fastify/formbody'
import proxy from '@fastify/http-proxy'
import multipart from '@fastify/multipart'
import bind, { fileField } from '@fastify-okapi/bind'
import Fastify from 'fastify'
import t from 'tap'
import { appWith, integer, object, outcomeOf } from './support.js'

const FORM = 'application/x-www-form-urlencoded'
const body = object({ n: integer })
const echo = (request) => ({ value: request.body })
const post = (app, url, type, payload, headers) =>
  app.inject({ method: 'POST', url, payload, headers: { 'content-type': type, ...headers } })
const UPLOAD = [
  'multipart/form-data; boundary=b',
  '--b\r\nContent-Disposition: form-data; name="n"; filename="a"\r\n\r\n1\r\n--b--',
]

for (const order of ['before', 'after']) {
  async function beside(setUp) {
    const app = Fastify()
    if (order === 'before') await setUp(app)
    await app.register(bind)
    if (order === 'after') await setUp(app)
    return app
  }

  t.test(`@fastify/formbody ${order} bind parses forms, if accepts lists them`, async (t) => {
    const parser = (text) => ({ ...Object.fromEntries(new URLSearchParams(text)), by: 'formbody' })
    const app = await beside((app) => app.register(formbody, { parser }))
    app.post('/form', { schema: { body }, config: { bind: { accepts: ['form'] } } }, echo)
    app.post('/json', { schema: { body } }, echo)
    app.post('/plain', echo)
    t.strictSame(outcomeOf(await post(app, '/form', FORM, 'n=1')), { n: 1, by: 'formbody' })
    t.equal(outcomeOf(await post(app, '/json', FORM, 'n=1')), 415)
    t.strictSame(outcomeOf(await post(app, '/plain', FORM, 'n=1')), { n: '1', by: 'formbody' })
  })

  t.test(
    `@fastify/multipart ${order} bind keeps its routes, but cannot serve a fileField`,
    async (t) => {
      const app = await beside((app) => app.register(multipart))
      app.post('/', { schema: { query: body } }, async (request) =>
        (await request.file()).toBuffer(),
      )
      t.equal((await post(app, '/?n=1', ...UPLOAD)).body, '1')
      const clash = await beside((app) => app.register(multipart))
      clash.post('/', { schema: { body: object({ f: fileField() }, ['f']) } }, echo)
      await t.rejects(clash.ready(), { code: 'OKAPI_PARSER_CONFLICT', message: /POST \// })
    },
  )

  t.test(`@fastify/http-proxy ${order} bind passes any body on untouched`, async (t) => {
    const upstream = Fastify()
    upstream.removeAllContentTypeParsers()
    upstream.addContentTypeParser('*', (_request, payload) => text(payload))
    upstream.post('/', (request) => request.body)
    const address = await upstream.listen({ host: '127.0.0.1', port: 0 })
    const app = await beside((app) => app.register(proxy, { upstream: address, prefix: '/up' }))
    t.teardown(() => app.close().then(() => upstream.close()))
    for (const [type, payload] of [['application/json', '{ broken'], [FORM, 'a=%'], UPLOAD]) {
      t.equal((await post(app, '/up/', type, payload)).body, payload)
    }
  })

  t.test(`the app's own parsers and @fastify/compress ${order} bind take precedence`, async (t) => {
    const app = await beside(async (app) => {
      await app.register(compress)
      app.addContentTypeParser(
        'application/json',
        { parseAs: 'string' },
        async (_request, text) => ({ n: text.length }),
      )
      app.addContentTypeParser(/^application\/.*xml$/, async () => ({ n: '7' }))
    })
    app.post(
      '/',
      { schema: { body }, config: { bind: { accepts: ['json', 'xml', 'form'] } } },
      echo,
    )
    t.same(outcomeOf(await post(app, '/', 'application/json', 'abc')), { n: 3 })
    t.strictSame(outcomeOf(await post(app, '/', 'application/xml', 'abc')), { n: 7 })
    t.same(outcomeOf(await post(app, '/', FORM, gzipSync('n=5'), { 'content-encoding': 'gzip' })), {
      n: 5,
    })
  })

  t.test(`a validatorCompiler set ${order} bind is kept`, async (t) => {
    const own = () => () => ({ value: 'own' })
    const app = await beside((app) => app.setValidatorCompiler(own))
    app.post('/', { schema: { body } }, echo)
    t.equal(outcomeOf(await post(app, '/', 'application/json', '{"n":"x"}')), 'own')
  })
}

t.test("a route's validatorCompiler is kept, and so is one set after the route", async (t) => {
  const own = () => () => ({ value: 'own' })
  const app = await appWith()
  app.post('/route', { schema: { body }, validatorCompiler: own }, echo)
  app.post('/stock', { schema: { body }, config: { bind: false } }, echo)
  app.post('/bound', { schema: { body } }, echo)
  app.register(async (scope) => {
    scope.post('/late', { schema: { body } }, echo)
    scope.setValidatorCompiler(own)
  })
  const outcomes = { '/route': 'own', '/late': 'own', '/stock': { n: 1 }, '/bound': ['/n type'] }
  for (const [url, outcome] of Object.entries(outcomes))
    t.same(outcomeOf(await post(app, url, 'application/json', '{"n":"1"}')), outcome)

  const checked = await appWith()
  checked.post(
    '/',
    { schema: { body }, validatorCompiler: own, config: { bind: { check() {} } } },
    echo,
  )
  await t.rejects(checked.ready(), /check cannot run after/)
})

t.test('HTTP/2 bodies without a length have their type checked, and are bound', async (t) => {
  const app = await appWith({}, { http2: true })
  app.post('/', { schema: { body } }, echo)
  const session = connect(await app.listen({ host: '127.0.0.1', port: 0 }))
  t.teardown(() => {
    session.close()
    return app.close()
  })
  const send = async (type, payload) => {
    const stream = session.request({ ':method': 'POST', 'content-type': type }).end(payload)
    const [headers] = await once(stream, 'response')
    return [headers[':status'], JSON.parse(await text(stream)).value]
  }
  t.same(await send('application/json', '{"n":1}'), [200, { n: 1 }])
  t.same(await send('application/json', '{"n":null}'), [400, undefined])
  t.same(await send(FORM, 'n=1'), [415, undefined])
})

t.test('an app that receives only JSON loads no other parser', async (t) => {
  const hooks =
    'export function resolve(name, context, next) { if (/parse-xml|file-type|^mime$/.test(name)) throw new Error(name); return next(name, context) }'
  const script = `
    import { createRequire, register } from 'node:module'
    register('data:text/javascript,' + encodeURIComponent(${JSON.stringify(hooks)}))
    const { bodyRoute } = await import('./support.js')
    const send = await bodyRoute({}, { accepts: ['json', 'xml'] })
    const json = await send({ a: 1 })
    const loaded = Object.keys(createRequire(import.meta.url).cache).filter((path) => /exodus|jsonc/.test(path))
    console.log(JSON.stringify([json, loaded, await send('<a/>', 'text/xml')]))`
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', script],
    { cwd: import.meta.dirname },
  )
  t.same(JSON.parse(stdout), [{ a: 1 }, [], 500], 'and XML shows that the trap works')
})
