import { request as httpRequest } from 'node:http'
import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, counted, gate, statusOf, until } from './support.js'

const isHit = async (app, url) => statusOf(await app.inject(url)) === 'okapi; hit'

t.test('tags come from the policy and the reply, and a successful write purges them', async (t) => {
  const app = await appWith(t)
  counted(app, '/list', publicCache(10, { tags: ['books'] }))
  counted(
    app,
    '/book/:id',
    { ok: publicCache(10, { tags: ({ params }) => [`book ${params.id}`] }), 404: publicCache(10) },
    ({ params }, reply) => {
      reply.cacheTags('shelf').code(params.id === '9' ? 404 : 200)
    },
  )
  app.post('/add', { config: { invalidates: ['books'] } }, (request, reply) =>
    reply.code(Number(request.query.code)).send(),
  )
  app.post(
    '/web',
    { config: { invalidates: ['books'] } },
    () => new Response('no', { status: 409 }),
  )
  app.post(
    '/edit/:id',
    { config: { invalidates: ({ params }) => [`book ${params.id}`] } },
    async () => 'done',
  )
  const urls = ['/list', '/book/1', '/book/9']
  const missesAfter = async (act) => {
    for (const url of urls) await app.inject(url)
    await act()
    const hits = await Promise.all(urls.map((url) => isHit(app, url)))
    return urls.filter((_, index) => !hits[index])
  }
  const post = (url) => () => app.inject({ method: 'POST', url })
  t.same(await missesAfter(post('/add?code=409')), [])
  t.same(await missesAfter(post('/web')), [])
  t.same(await missesAfter(post('/add?code=303')), ['/list'])
  t.same(await missesAfter(post('/edit/1')), ['/book/1'])
  t.same(await missesAfter(post('/edit/9')), ['/book/9'])
  t.same(await missesAfter(() => app.outputCache.invalidate('other', 'shelf')), [
    '/book/1',
    '/book/9',
  ])
  t.same(await missesAfter(() => app.outputCache.invalidate('', 'path:/list')), [])
  t.same(await missesAfter(() => app.outputCache.clear()), urls)
  await t.rejects(app.outputCache.invalidate(['books']), /tags\[0\] must be a string/)
})

t.test(
  'a write purges its own path in every spelling, and the path that it points to',
  async (t) => {
    const app = await appWith(
      t,
      {},
      { routerOptions: { caseSensitive: false, ignoreTrailingSlash: true } },
    )
    const schema = (name) => ({
      params: { type: 'object', properties: { [name]: { type: 'integer' } } },
    })
    app.put('/books/:bookId', { schema: schema('bookId') }, () => 'done')
    app.patch('/books/:id', { config: { invalidates: false } }, () => 'done')
    counted(app, '/books/:id', publicCache(10), undefined, { schema: schema('id') })
    counted(app, '/books', publicCache(10))
    app.post('/books', ({ query }, reply) => reply.code(201).header('location', query.at).send())
    const spellings = ['/books/7', '/BOOKS/7/?a=1', '/books/%37', '/books/07']
    for (const url of [...spellings, '/books/8']) await app.inject(url)
    await app.inject({ method: 'PATCH', url: '/books/7' })
    await app.inject({ method: 'POST', url: '/books?at=http://other.example/books/8' })
    t.ok(await isHit(app, '/books/7'))
    await app.inject({ method: 'PUT', url: '/books/7' })
    for (const url of spellings) t.notOk(await isHit(app, url), url)
    t.ok(await isHit(app, '/books/8'))
    await app.inject({ method: 'POST', url: '/books?at=books/8' })
    t.notOk(await isHit(app, '/books/8'))
  },
)

t.test(
  'a fill that began before a purge is never stored, nor given to a later reader',
  async (t) => {
    const app = await appWith(t)
    const slow = gate()
    let value = 'old'
    const route = counted(app, '/', publicCache(10), async (_request, reply, run) => {
      const read = value
      if (run === 1) await slow.opened
      reply.cacheTags('late')
      return read
    })
    const early = app.inject('/').then((response) => response.body)
    await until(() => route.runs === 1)
    value = 'new'
    await app.outputCache.invalidate('late')
    const later = Promise.all([app.inject('/'), app.inject('/')])
    setTimeout(slow.open, 20)
    t.equal(await early, 'old')
    t.same(
      (await later).map((response) => response.body),
      ['new', 'new'],
    )
    t.equal(route.runs, 2)
  },
)

t.test('a write purges although its reply was hijacked, or its client left', async (t) => {
  const app = await appWith(t)
  const [started, left] = [gate(), gate()]
  counted(app, '/', publicCache(10))
  app.put('/', (_request, reply) => void reply.hijack().raw.end())
  app.delete('/', async (_request, reply) => {
    reply.raw.on('close', left.open)
    started.open()
    await left.opened
  })
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  await app.inject('/')
  await app.inject({ method: 'PUT', url: '/' })
  t.notOk(await isHit(app, '/'))
  const leaving = httpRequest(url, { method: 'DELETE' })
    .on('error', () => {})
    .end()
  await started.opened
  leaving.destroy()
  await t.resolves(until(async () => !(await isHit(app, '/'))))
})
