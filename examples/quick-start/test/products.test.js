import { readFileSync } from 'node:fs'
import t from 'tap'
import { startExample } from '../../../test/support/example.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

t.test('it is the example in the README', async (t) => {
  t.ok(read('../../../README.md').includes(read('../src/server.ts')))
})

t.test('a product is added once, and invalid input lists every fault', async (t) => {
  const { send } = await startExample(t, 'quick-start')
  const made = await send('POST', '/products', { name: 'Milk', price: 1 })
  t.same([made.status, made.headers.get('location')], [201, '/products/2'])
  t.same(await made.json(), { name: 'Milk', price: 1 })
  t.match(await (await send('POST', '/products', { name: 'Tea', price: 1 })).json(), {
    status: 409,
    code: 'NameTaken',
  })
  t.match(await (await send('POST', '/products', { price: null })).json(), {
    status: 400,
    errors: [{ pointer: '/name' }, { pointer: '/price' }],
  })
})
