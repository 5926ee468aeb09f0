import t from 'tap'
import { publicCache } from '#cache-control'
import { appWith, counted } from './support.js'

const camelCase = (text) => text.replace(/_(\w)/g, (_match, letter) => letter.toUpperCase())
const querystringParser = (text) => Object.fromEntries(new URLSearchParams(camelCase(text)))

async function runsOf(app, queries) {
  const runs = []
  for (const query of queries) runs.push(Number((await app.inject(`/?${query}`)).body.slice(4)))
  return runs
}

// The top-level option is deprecated, and its warning is not what these tests are about.
process.removeAllListeners('warning')

for (const [place, options] of Object.entries({
  routerOptions: { routerOptions: { querystringParser } },
  'the top level': { querystringParser },
})) {
  t.test(`varyByQuery follows a querystringParser in ${place}`, async (t) => {
    const app = await appWith(t, {}, options)
    app.register(
      async (scope) => void counted(scope, '/', publicCache(10, { varyByQuery: ['userId'] })),
    )
    const queries = ['user_id=1', 'user_id=2', 'other=1', 'other=2&user_id=1', '']
    t.same(await runsOf(app, queries), [1, 2, 3, 1, 3])
  })
}

t.test("fields are reordered only where the app's parser reads them alike", async (t) => {
  const app = await appWith(t, {}, { routerOptions: { querystringParser } })
  counted(app, '/', publicCache(10))
  const queries = ['user_id=1&userId=2', 'userId=2&user_id=1', 'a=1&b=2', 'b=2&a=1']
  t.same(await runsOf(app, queries), [1, 2, 3, 3])
})

t.test('the whole query counts if the parser returns no record', async (t) => {
  const routerOptions = { querystringParser: (text) => new URLSearchParams(camelCase(text)) }
  const app = await appWith(t, {}, { routerOptions })
  counted(app, '/', publicCache(10, { varyByQuery: ['userId'] }))
  t.same(await runsOf(app, ['user_id=1', 'user_id=2', 'user_id=1']), [1, 2, 1])
})
