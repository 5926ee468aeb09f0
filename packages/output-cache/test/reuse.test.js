import t from 'tap'
import { fromHeaders, publicCache } from '#cache-control'
import { appWith, counted, getter, statusOf } from './support.js'

t.test('a field that any `private` or `no-cache` names reaches one client only', async (t) => {
  const app = await appWith(t)
  counted(app, '/', fromHeaders(), ({ query }, reply, run) => {
    reply.header('cache-control', ['max-age=60', query.with].flat()).header('x-user', `user ${run}`)
  })
  for (const [directives, status] of [
    [['private="x-other"', 'private="x-user"'], 'hit'],
    [['no-cache="x-other"', 'no-cache="X-User"'], 'hit'],
    [['private="x-other, x-user'], 'fwd=miss; detail=private'],
    [['private="x-other x-user"'], 'fwd=miss; detail=private'],
    [["no-cache='x-user';"], 'fwd=miss; detail=no-cache'],
  ]) {
    const ask = () => app.inject({ url: '/', query: { with: directives } })
    const [first, second] = [await ask(), await ask()]
    t.not(second.headers['x-user'], first.headers['x-user'], directives.join())
    t.equal(statusOf(second), `okapi; ${status}`)
  }
})

t.test('two changes of lastModified within one second each cause a miss', async (t) => {
  const app = await appWith(t)
  let lastModified = Date.UTC(2020, 0)
  const config = { conditional: () => ({ lastModified: new Date(lastModified) }) }
  counted(app, '/', publicCache(60), undefined, { config })
  await app.inject('/')
  t.equal((await app.inject('/')).body, 'run 1')
  lastModified += 300
  t.equal((await app.inject('/')).body, 'run 2')
})

t.test('a fresh entry that replaces an error is not reported as stale', async (t) => {
  const app = await appWith(t, { honorRequestDirectives: true })
  counted(app, '/', publicCache(60, { staleIfError: 60 }), (_request, reply, run) => {
    if (run > 1) reply.code(503)
  })
  await app.inject('/')
  const response = await getter(app)('/', { 'cache-control': 'no-cache' })
  t.equal(response.body, 'run 1')
  t.equal(statusOf(response), 'okapi; fwd=request; fwd-status=503; detail=stale-if-error')
})
