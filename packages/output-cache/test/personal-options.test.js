import outputCache, { memoryStore } from '@fastify-okapi/output-cache'
import Fastify from 'fastify'
import t from 'tap'
import cacheControl, { publicCache } from '#cache-control'
import { counted } from './support.js'

/** Sends each set of headers in turn, and returns the run of the handler that answered each. */
async function runsOf(t, options, vary, requests, store) {
  const app = Fastify()
  t.teardown(() => app.close())
  await app.register(cacheControl, options)
  await app.register(outputCache, { store })
  counted(app, '/', publicCache(10, { vary }))
  const runs = []
  for (const headers of requests) {
    runs.push(Number((await app.inject({ url: '/', headers })).body.slice('run '.length)))
  }
  return runs
}

t.test('a request that the options make personal neither reads nor fills the store', async (t) => {
  for (const [options, personal] of [
    [{ credentialHeaders: ['Token'] }, { token: 'a' }],
    [{ sessionCookies: ['sid'] }, { cookie: 'sid=1' }],
    [{ isPersonal: ({ headers }) => 'staff' in headers }, { staff: '1' }],
  ]) {
    const requests = [personal, {}, personal, { cookie: 'AWSALB=1' }]
    t.same(await runsOf(t, options, [], requests), [1, 2, 3, 2])
  }
})

t.test("the app's credential header is hashed in the key of a policy that varies", async (t) => {
  const store = memoryStore()
  const calls = t.capture(store, 'set', store.set)
  const requests = ['secret-a', 'secret-b', 'secret-a'].map((token) => ({ token }))
  t.same(await runsOf(t, { credentialHeaders: ['Token'] }, ['Token'], requests, store), [1, 2, 1])
  t.same(
    calls().map(({ args }) => args[0].includes('secret')),
    [false, false],
  )
})

t.test('sessionCookies leaves no further cookie out of the key', async (t) => {
  const cookies = ['lang=de; AWSALB=1', 'lang=de; __cf_bm=2', 'lang=en', '_gid=1', '_gid=2']
  const requests = cookies.map((cookie) => ({ cookie }))
  t.same(await runsOf(t, { sessionCookies: ['_gid'] }, ['Cookie'], requests), [1, 1, 2, 3, 4])
})
