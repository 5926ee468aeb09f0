import Fastify from 'fastify'
import okapi, { privateCache, serverCache } from 'fastify-okapi'
import t from 'tap'
import { NEEDS_BROWSER, startBrowser } from './support/browser.js'

const key = ({ headers }) => headers.authorization ?? headers.cookie?.replace('user=', '')
const lastModified = new Date('2020-01-01')

/** Both users have the same version and date of each resource. */
const ROUTES = {
  '/hashed': { cache: serverCache('1m', { key }) },
  '/versioned': {
    cache: serverCache('1m', { key }),
    conditional: () => ({ etag: 7, lastModified }),
  },
  '/dated': {
    cache: serverCache('1m', { key, etag: false }),
    conditional: () => ({ lastModified }),
  },
  '/kept': { cache: serverCache('1m', { key, maxAge: '1m' }) },
  '/control': { cache: privateCache('1m') },
}

t.test(
  'two users who share one Chromium each get their own responses',
  NEEDS_BROWSER,
  async (t) => {
    const app = Fastify({ forceCloseConnections: true })
    t.teardown(() => app.close())
    await app.register(okapi)
    app.get('/', (_request, reply) => reply.type('text/html').send('<title>Shared</title>'))
    for (const [url, config] of Object.entries(ROUTES))
      app.get(url, { config }, async (request) => key(request))
    let statuses = []
    app.addHook('onResponse', async ({ routeOptions }, reply) => {
      if (routeOptions.url in ROUTES) statuses.push(reply.statusCode)
    })
    const origin = await app.listen({ host: '127.0.0.1', port: 0 })
    const page = await (await startBrowser(t)).newPage()
    await page.goto(origin)

    const visit = (url, user, credential) =>
      page.evaluate(
        async ([url, user, credential]) => {
          const isCookie = credential === 'cookie'
          // biome-ignore lint/suspicious/noDocumentCookie: It stands in for a sign-in.
          document.cookie = `user=${user}; max-age=${isCookie ? 60 : 0}`
          const response = await fetch(url, { headers: isCookie ? {} : { authorization: user } })
          return response.text()
        },
        [`${url}?${credential}`, user, credential],
      )

    const users = ['ann', 'ann', 'bob', 'bob']
    const expected = {
      '/hashed': [users, [200, 304, 200, 304]],
      '/versioned': [users, [200, 304, 200, 304]],
      '/dated': [users, [200, 200, 200, 200]],
      '/kept': [users, [200, 200]],
      // Without a key, the browser does give the second user the response of the first.
      '/control': [Array(4).fill('ann'), [200]],
    }
    for (const credential of ['cookie', 'authorization']) {
      for (const url of Object.keys(ROUTES)) {
        statuses = []
        const bodies = []
        for (const user of users) bodies.push(await visit(url, user, credential))
        t.same([bodies, statuses], expected[url], `${url}, signed in by ${credential}`)
      }
    }
  },
)
