// Plays GitHub: signs deliveries and sends them to the running example.
import { signWebhook, webhooks } from 'fastify-okapi'
import { port, secret } from './settings.js'

const github = webhooks.github({ secret })

async function deliver(
  path: string,
  type: string,
  body: string,
  sent: string = body,
): Promise<void> {
  const response = await fetch(`http://127.0.0.1:${port}/hooks/${path}`, {
    method: 'POST',
    headers: { 'content-type': type, ...signWebhook(github, body) },
    body: sent,
  })
  console.log(path, sent === body ? 'signed' : 'altered', response.status, await response.text())
}

const push = JSON.stringify({ ref: 'refs/heads/main', commits: [{ id: 'a1', message: 'Fix it' }] })
const payload = JSON.stringify({ action: 'opened', issue: { number: 7, title: 'Tea & milk' } })

await deliver('push', 'application/json', push)
await deliver('issues', 'application/x-www-form-urlencoded', `${new URLSearchParams({ payload })}`)
await deliver('ping', 'application/json', '{ "zen": "ping" }')
await deliver('push', 'application/json', push, push.replace('main', 'evil'))
