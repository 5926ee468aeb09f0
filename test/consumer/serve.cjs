// node serve.cjs <import|require> <package, or a prefix that ends in /> [scenario]
// Between them the scenarios reach every dependency that is loaded on first use.
const { deepEqual, equal, match } = require('node:assert/strict')
const { createHmac } = require('node:crypto')
const { setTimeout } = require('node:timers/promises')
const Fastify = require('fastify')

const [loader, source, only] = process.argv.slice(2)
const isWhole = !source.endsWith('/')

function load(name) {
  const specifier = isWhole ? source : source + name
  return loader === 'require' ? require(specifier) : import(specifier)
}

/** Registers the module as it was loaded, which is what `register(require(…))` does. */
async function use(app, name) {
  const module = await load(name)
  if (!app.hasPlugin('fastify-okapi')) await app.register(module)
  return module
}

const post = (type, body, headers) => ({
  method: 'POST',
  headers: { 'content-type': type, ...headers },
  body,
})
const SHIFT_JIS_CAT = Buffer.from([0x94, 0x4c])

const SCENARIOS = {
  async core(app, send) {
    const { conflict } = await load('core')
    app.get('/', async () => Promise.reject(conflict('Taken')))
    equal((await send('/')).status, 409)
  },

  async result(app, send) {
    const { file, ok } = await use(app, 'result')
    app.get('/', { config: { produces: ['application/json', 'application/xml'] } }, () => ok([1]))
    app.get('/file', () => file('package.json', { root: __dirname, download: 'é.json' }))
    equal((await send('/')).body, '[1]')
    match((await send('/', { headers: { accept: 'application/xml' } })).body, />1</)
    const { headers, body } = await send('/file')
    match(headers['content-disposition'], /^attachment/)
    equal(JSON.parse(body).private, true)
  },

  async 'cache-control'(app, send) {
    const { publicCache } = await use(app, 'cache-control')
    app.get('/', { config: { cache: publicCache(10) } }, () => 'tea')
    const { headers } = await send('/')
    equal(headers['cache-control'], 'public, max-age=10')
    equal((await send('/', { headers: { 'if-none-match': headers.etag } })).status, 304)
  },

  async 'output-cache'(app, send) {
    const { publicCache } = await use(app, 'cache-control')
    await use(app, 'output-cache')
    let calls = 0
    const cache = publicCache(1, { staleWhileRevalidate: 600 })
    app.get('/', { config: { cache } }, () => String(++calls))
    let answer = await send('/')
    for (let round = 0; round < 200 && answer.body === '1'; round++) {
      answer = await setTimeout(50).then(() => send('/'))
    }
    equal(answer.body, '2')
    match(answer.headers['cache-status'], /hit/, 'a refresh has stored it')
  },

  async bind(app, send) {
    await use(app, 'bind')
    const properties = { name: { type: 'string' }, pin: { type: 'string', writeOnly: true } }
    const body = { type: 'object', properties, required: ['name'] }
    const config = { bind: { accepts: ['json', 'xml', 'multipart'] } }
    app.post('/', { schema: { body, response: { 200: body } }, config }, ({ body }) => body)
    const form = new FormData()
    form.set('name', '猫')
    const xml = Buffer.concat(
      ['<a><name>', SHIFT_JIS_CAT, '</name></a>'].map((x) => Buffer.from(x)),
    )
    for (const request of [
      post('application/json', '{"name":"猫","pin":"1"}'),
      post('application/xml; charset=shift_jis', xml),
      { method: 'POST', body: form },
    ]) {
      equal((await send('/', request)).body, '{"name":"猫"}')
    }
    const { errors } = JSON.parse((await send('/', post('application/json', '{"name":'))).body)
    deepEqual([errors[0].code, errors[0].column], ['syntax', 9])
  },

  async 'replay-body'(app, send) {
    await use(app, 'replay-body')
    const options = { config: { replayBody: true } }
    app.addContentTypeParser('text/csv', { parseAs: 'buffer' }, async (_request, bytes) => bytes)
    app.post('/', options, (request) => request.replay.text())
    equal((await send('/', post('text/csv; charset=shift_jis', SHIFT_JIS_CAT))).body, '猫')
  },

  async webhook(app, send) {
    const { verifyWebhook, webhooks } = await load('webhook')
    app.post('/', { onRequest: verifyWebhook(webhooks.github({ secret: 'hush' })) }, () => 'thanks')
    const signature = createHmac('sha256', 'hush').update('{}').digest('hex')
    const headers = { 'x-hub-signature-256': `sha256=${signature}` }
    equal((await send('/', post('application/json', '{}', headers))).body, 'thanks')
    equal((await send('/', post('application/json', '[]', headers))).status, 401)
  },
}

async function main() {
  for (const name of only ? [only] : Object.keys(SCENARIOS)) {
    const app = Fastify()
    let listening
    await SCENARIOS[name](app, async (path, request) => {
      listening ??= app.listen({ host: '127.0.0.1', port: 0 })
      const response = await fetch((await listening) + path, request)
      const headers = Object.fromEntries(response.headers)
      return { status: response.status, headers, body: await response.text() }
    })
    await app.close()
  }
  console.log('served')
}

main()
