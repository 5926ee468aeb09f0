import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { signWebhook, webhooks } from 'fastify-okapi'
import t from 'tap'
import { buildApp } from '../dist/app.js'

const DELIVER = fileURLToPath(new URL('../dist/deliver.js', import.meta.url))

const app = await buildApp('shared')
t.teardown(() => app.close())
const origin = await app.listen({ host: '127.0.0.1', port: 0 })

async function deliver(WEBHOOK_SECRET) {
  const env = { WEBHOOK_SECRET, PORT: new URL(origin).port }
  return (await promisify(execFile)(process.execPath, [DELIVER], { env })).stdout.trim().split('\n')
}

t.test(
  'signed deliveries are taken as JSON and as a form, and an altered one is not',
  async (t) => {
    t.same(await deliver('shared'), [
      'push signed 202 {"ref":"refs/heads/main","commits":1}',
      'issues signed 202 {"issue":7,"action":"opened"}',
      'ping signed 200 {"bytes":17}',
      'push altered 401 {"type":"about:blank","title":"Unauthorized","status":401}',
    ])
  },
)

t.test('a signed push is accepted only if it fits the schema', async (t) => {
  const github = webhooks.github({ secret: 'shared' })
  function push(event) {
    const payload = JSON.stringify(event)
    const headers = { 'content-type': 'application/json', ...signWebhook(github, payload) }
    return app.inject({ method: 'POST', url: '/hooks/push', headers, payload })
  }
  t.same((await push({ ref: 'refs/tags/v1', commits: [] })).json(), {
    ref: 'refs/tags/v1',
    commits: 0,
  })
  t.equal((await push({ ref: 'refs/tags/v1' })).statusCode, 400)
})

t.test('one hook guards every route of the scope, and no other', async (t) => {
  t.match(await deliver('wrong'), Array(4).fill(/ 401 /))
  t.equal((await fetch(`${origin}/health`)).status, 200)
})
