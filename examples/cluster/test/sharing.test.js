import t from 'tap'
import { startExample } from '../../../test/support/example.js'
import { NEEDS_REDIS } from '../../../test/support/redis.js'

t.test('two instances share one fill and each purge', NEEDS_REDIS, async (t) => {
  const { send, child, exited } = await startExample(t, 'cluster')
  async function readMany() {
    const responses = await Promise.all(Array.from({ length: 50 }, () => send('GET', '/notice')))
    const servers = new Set(responses.map((response) => response.headers.get('served-by')))
    t.same([...servers].sort(), ['a', 'b'])
    const bodies = await Promise.all(responses.map((response) => response.json()))
    return [...new Set(bodies.map(({ text, timesMade }) => `${text} ${timesMade}`))]
  }
  t.same(await readMany(), ['Open as usual 1'])
  t.equal((await send('PUT', '/notice', { text: 'Closed' })).status, 204)
  t.same(await readMany(), ['Closed 2'])
  child.kill()
  t.same(await exited, [0, null])
})
