import { setTimeout as sleep } from 'node:timers/promises'
import compress from '@fastify/compress'
import cors from '@fastify/cors'
import Fastify from 'fastify'
import okapi, { events, html, jsonLines, noContent, publicCache, serverCache } from 'fastify-okapi'
import t from 'tap'
import * as z from 'zod'
import { NEEDS_BROWSER, startBrowser } from './support/browser.js'
import { documentedApp, validDocument } from './support/openapi.js'

const Id = z.object({ id: z.int() })
const row = { id: 1, secret: 's' }
const LOOPBACK = { host: '127.0.0.1', port: 0 }

async function build(t) {
  const app = Fastify({ forceCloseConnections: true })
  t.teardown(() => app.close())
  await app.register(cors, { origin: true })
  await app.register(compress, { threshold: 0 })
  await app.register(okapi)
  return app
}

t.test('items arrive one by one beside compression, CORS and the output cache', async (t) => {
  const app = await build(t)
  const first = (item) =>
    async function* (signal) {
      yield item
      await sleep(60_000, undefined, { signal })
    }
  const route = { schema: { response: { 200: Id } }, config: { cache: publicCache(60) } }
  app.get('/lines', route, () => jsonLines(first(row)))
  app.get('/events', route, () => events(first({ data: row })))
  const origin = await app.listen(LOOPBACK)
  for (const [path, expected] of [
    ['/lines', '{"id":1}\n'],
    ['/events', 'data: {"id":1}\n\n'],
  ]) {
    // The second request would wait for the first if that held the cache's lock.
    const options = { headers: { origin }, signal: AbortSignal.timeout(8000) }
    const responses = await Promise.all([1, 2].map(() => fetch(origin + path, options)))
    for (const { headers, body } of responses) {
      t.equal(headers.get('access-control-allow-origin'), origin)
      t.equal(Buffer.from((await body.getReader().read()).value).toString(), expected)
    }
  }
})

t.test('a stream that ends is never stored, under any policy', async (t) => {
  const app = await build(t)
  let runs = 0
  for (const [name, cache] of Object.entries({
    public: publicCache(60),
    server: serverCache(60),
  })) {
    app.get(`/${name}/lines`, { config: { cache } }, () => jsonLines([++runs]))
    app.get(`/${name}/events`, { config: { cache } }, () => events([{ data: ++runs }]))
  }
  for (const url of ['/public/lines', '/public/events', '/server/lines', '/server/events']) {
    const [one, two] = [await app.inject(url), await app.inject(url)]
    t.not(one.body, two.body, url)
    t.match(two.headers['cache-control'], 'no-store')
  }
})

t.test('a Zod schema refuses an item, and decides whether a File is data', async (t) => {
  const app = await build(t)
  const sending = (schema) => ({ schema: { response: { 200: schema } } })
  const csv = () => new File(['a;b'], 'rows.csv')
  const Named = z.object({ name: z.string() })
  app.get('/wrong', sending(Id), () => jsonLines([{ id: 'one' }]))
  app.get('/text', sending(z.string().trim()), () => events([{ data: ' "a" ' }]))
  app.get('/bytes', sending(z.file()), csv)
  app.get('/object', sending(Named), csv)
  app.get('/nullable', sending(Named.nullable()), csv)
  await t.rejects(app.inject('/wrong'), { code: 'OKAPI_INVALID_RESPONSE' })
  t.equal((await app.inject('/text')).body, 'data: "a"\n\n')
  t.equal((await app.inject('/bytes')).body, 'a;b')
  for (const url of ['/object', '/nullable'])
    t.same((await app.inject(url)).json(), { name: 'rows.csv' })
})

t.test('the OpenAPI document has the media type that is sent', async (t) => {
  const app = await documentedApp('3.1.0')
  t.teardown(() => app.close())
  const handlers = {
    'application/x-ndjson': () => jsonLines([row]),
    'text/event-stream': () => events([{ data: row }]),
  }
  for (const [type, handler] of Object.entries(handlers)) {
    const querystring = Id.partial()
    const content = { [type]: { schema: Id } }
    app.get(
      `/produces/${type}`,
      { schema: { querystring, produces: [type], response: { 200: Id } } },
      handler,
    )
    app.get(
      `/content/${type}`,
      { schema: { querystring, response: { 200: { content } } } },
      handler,
    )
  }
  const { paths } = await validDocument(t, app)
  t.equal(Object.keys(paths).length, 4)
  for (const [url, { get }] of Object.entries(paths)) {
    const { headers, body } = await app.inject(url)
    const [type] = headers['content-type'].split(';')
    t.strictSame(Object.keys(get.responses[200].content), [type], url)
    t.ok(get.responses[200].content[type].schema.properties.id)
    t.strictSame(Object.keys(get.responses[400].content), ['application/problem+json'])
    t.match(body, /{"id":1}\n/)
  }
})

t.test(
  "Chromium's EventSource reads events from another origin, and resumes",
  NEEDS_BROWSER,
  async (t) => {
    const browser = await startBrowser(t)
    const [site, api] = [await build(t), await build(t)]
    const hostile = ' a\n\nevent: forged\nid: 9\ndata: x\n'
    const lastIds = []
    let cutOff
    async function* failing() {
      yield { id: 1, retry: 10, data: hostile }
      await new Promise((resolve) => {
        cutOff = resolve
      })
      throw new Error('The source failed')
    }
    site.get('/', () => html('<title>Events</title>'))
    api.get('/events', ({ headers }) => {
      const last = headers['last-event-id']
      lastIds.push(last)
      if (last === undefined) return events(failing, { heartbeat: '5ms' })
      return last === '1' ? events([{ id: 2, event: 'step', data: { é: '\r' } }]) : noContent()
    })
    const page = await browser.newPage()
    await page.exposeFunction('cutOff', () => cutOff())
    await page.goto(await site.listen(LOOPBACK))
    const seen = await page.evaluate(
      (url) =>
        new Promise((resolve) => {
          const list = []
          const source = new EventSource(url)
          for (const name of ['message', 'step', 'forged']) {
            source.addEventListener(name, ({ lastEventId, data }) =>
              list.push([name, lastEventId, data]),
            )
          }
          source.onmessage = () => globalThis.cutOff()
          source.onerror = () => source.readyState === EventSource.CLOSED && resolve(list)
        }),
      `${await api.listen(LOOPBACK)}/events`,
    )
    t.strictSame(seen, [
      ['message', '1', hostile],
      ['step', '2', '{"é":"\\r"}'],
    ])
    t.strictSame(lastIds, [undefined, '1', '2'])
  },
)
