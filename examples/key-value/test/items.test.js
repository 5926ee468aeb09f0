import t from 'tap'
import { startExample } from '../../../test/support/example.js'

const { send } = await startExample(t, 'key-value', { TOKEN: 'letmein' })
const write = (method, path, body, headers) =>
  send(method, path, body, { authorization: 'Bearer letmein', ...headers })
const keys = async (query = '') =>
  (await (await send('GET', `/items${query}`)).json()).map(({ key }) => key)

t.test('every write needs the token', async (t) => {
  for (const [method, path] of [
    ['PUT', '/items/a'],
    ['POST', '/items'],
    ['DELETE', '/items/a'],
    ['DELETE', '/items'],
  ]) {
    for (const headers of [{}, { authorization: 'Bearer wrong' }]) {
      const response = await send(method, path, {}, headers)
      t.same([response.status, response.headers.get('www-authenticate')], [401, 'Bearer'])
    }
  }
})

t.test('of two writers who read the same version, the second is refused', async (t) => {
  t.equal((await write('PUT', '/items/a%2Fb', { value: '1' })).status, 201)
  const etag = (await send('GET', '/items/a%2Fb')).headers.get('etag')
  t.equal((await write('PUT', '/items/a%2Fb', { value: '2' })).status, 428)
  t.equal((await write('PUT', '/items/a%2Fb', { value: '2' }, { 'if-match': etag })).status, 200)
  t.equal((await write('PUT', '/items/a%2Fb', { value: '3' }, { 'if-match': etag })).status, 412)
  t.equal((await write('DELETE', '/items/a%2Fb', undefined, { 'if-match': etag })).status, 412)
  t.same(await (await send('GET', '/items/a%2Fb')).json(), { key: 'a/b', value: '2' })
})

t.test('items are added together or not at all, listed, deleted and purged', async (t) => {
  const item = (key) => ({ key, value: '' })
  t.match(await (await write('POST', '/items', ['x', 'a/b', 'x'].map(item))).json(), {
    status: 409,
    keys: ['a/b', 'x'],
  })
  t.same(await keys(), ['a/b'])
  t.equal((await write('POST', '/items', ['x', '__proto__'].map(item))).status, 201)
  t.same(await keys(), ['a/b', 'x', '__proto__'])
  t.same(await keys('?prefix=a'), ['a/b'])
  t.equal((await write('DELETE', '/items/x')).status, 204)
  t.equal((await write('DELETE', '/items/x')).status, 404)
  t.equal((await write('DELETE', '/items')).status, 204)
  t.same(await keys(), [])
  t.equal((await send('GET', '/items/a%2Fb')).status, 404)
})
