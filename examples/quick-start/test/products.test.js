import { readFileSync } from 'node:fs'
import t from 'tap'
import { startExample } from '../../../test/support/example.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

t.test('it is the example in the README', async (t) => {
  t.ok(read('../../../README.md').includes(read('../src/server.ts')))
})

t.test('products are read, cached, added and refused', async (t) => {
  const { send } = await startExample(t, 'quick-start')
  t.same(await (await send('GET', '/products/1')).json(), { name: 'Tea', price: 3.5 })
  t.equal((await send('GET', '/products/1')).headers.get('cache-status'), 'okapi; hit')
  t.equal((await send('GET', '/products/2')).status, 404)
  const made = await send('POST', '/products', { name: 'Milk', price: 1 })
  t.same([made.status, made.headers.get('location')], [201, '/products/2'])
  t.equal((await send('GET', '/products/2')).status, 200)
  t.match(await (await send('POST', '/products', { name: 'Tea', price: 1 })).json(), {
    status: 409,
    code: 'NameTaken',
  })
  t.match(await (await send('POST', '/products', { price: null })).json(), {
    status: 400,
    errors: [{ pointer: '/name' }, { pointer: '/price' }],
  })
})
