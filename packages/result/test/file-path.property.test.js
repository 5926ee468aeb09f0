import { join } from 'node:path'
import { file } from '@fastify-okapi/result'
import fc from 'fast-check'
import t from 'tap'
import { build, RUNS } from './app.js'

const dir = t.testdir({
  a: 'secret',
  'root-2': { a: 'secret' },
  root: {
    a: 'public',
    '.a': 'secret',
    sub: { a: 'public', up: t.fixture('symlink', '../..') },
    out: t.fixture('symlink', '../a'),
    loop: t.fixture('symlink', 'loop'),
  },
})

const name = fc.constantFrom('a', '.a', 'sub', 'up', 'out', 'loop', 'root', 'root-2', '..', '.', '')
const odd = fc.constantFrom(dir, '%2e%2e', '..\\', '%', '\0', '\ud800', 'a'.repeat(300))
const segment = fc.oneof(
  { arbitrary: name, weight: 8 },
  odd,
  fc.string({ unit: 'binary', maxLength: 4 }),
)
const path = fc.array(segment, { maxLength: 4 }).map((segments) => segments.join('/'))

t.test('any path gives a public file or a 404', async (t) => {
  const app = await build(t)
  app.post('/', (request) => file(request.body.path, { root: join(dir, 'root') }))
  const statuses = new Set()
  const property = fc.asyncProperty(path, async (path) => {
    const { statusCode, body } = await app.inject({ method: 'POST', url: '/', body: { path } })
    statuses.add(statusCode)
    return statusCode === 404 || (statusCode === 200 && body === 'public')
  })
  const examples = ['a', 'sub/up/a', 'sub/up/root-2/a'].map((example) => [example])
  await fc.assert(property, { ...RUNS, examples })
  t.strictSame([...statuses].sort(), [200, 404])
})
