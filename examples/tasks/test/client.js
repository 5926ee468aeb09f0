import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { signWebhook, webhooks } from 'fastify-okapi'
import createClient from 'openapi-fetch'
import { buildApp } from '../dist/app.js'
import { openStore } from '../dist/store/index.js'

/** @import { paths } from './api.js' */
/** @typedef {import('openapi-fetch').Client<paths>} Client */
/** @typedef {paths['/webhooks/stripe']['post']['requestBody']['content']['application/json']} StripeEvent */

const stripeSecret = 'whsec_test'

/**
 * Serves an empty API until the test ends. Returns a client for each of two tenants, and one
 * without a token.
 * @param {import('tap').Test} t
 */
export async function startApi(t) {
  const folder = mkdtempSync(join(tmpdir(), 'okapi-tasks-'))
  const store = openStore(folder)
  const app = await buildApp({ store, jwtSecret: 'test', stripeSecret })
  t.teardown(async () => {
    app.server.closeAllConnections()
    await app.close()
    store.close()
    rmSync(folder, { recursive: true })
  })
  const baseUrl = await app.listen({ host: '127.0.0.1', port: 0 })

  /** @type {(token?: string) => Client} */
  const connect = (token) =>
    createClient({ baseUrl, headers: { authorization: token && `Bearer ${token}` } })

  /** @type {(tenantId: string, sub?: string) => Client} */
  const signIn = (tenantId, sub = 'owner') => connect(app.jwt.sign({ sub, tenantId }))

  store.tenants.link('acme', 'cus_acme')
  store.tenants.link('globex', 'cus_globex')
  return {
    app,
    store,
    connect,
    signIn,
    acme: signIn('acme'),
    globex: signIn('globex'),
    anonymous: connect(),
  }
}

/**
 * Returns the data of a call that has to succeed.
 * @template Data
 * @param {Promise<{ data?: Data, error?: unknown }>} call
 */
export async function dataOf(call) {
  const { data, error } = await call
  assert.ok(data, JSON.stringify(error))
  return data
}

/** @param {string} id */
export const byId = (id) => ({ params: { path: { id } } })

/** @param {Client} client */
export async function addProjectAndTask(client, name = 'Launch') {
  const project = await dataOf(client.POST('/projects', { body: { name } }))
  const body = { title: `Plan ${name}`, dueOn: '2030-01-31' }
  const task = await dataOf(client.POST('/projects/{id}/tasks', { ...byId(project.id), body }))
  return { project, task }
}

/**
 * @param {Client} client
 * @param {string} id
 */
export const finishTask = (client, id, etag = '"1"') =>
  client.PATCH('/tasks/{id}', {
    params: { path: { id }, header: { 'if-match': etag } },
    body: { status: 'done' },
  })

export const pdf = (size = 100) => new File(['%PDF-1.7\n'.padEnd(size, 'x')], 'plan.pdf')

/**
 * @param {Client} client
 * @param {string} taskId
 * @param {File} file
 */
export function attach(client, taskId, file) {
  const form = new FormData()
  form.set('file', file)
  return client.POST('/tasks/{id}/attachments', {
    ...byId(taskId),
    body: { file },
    bodySerializer: () => form,
  })
}

/** @type {(customer: string, status: string, created?: number) => StripeEvent} */
export const subscriptionEvent = (customer, status, created = 100) => ({
  type: 'customer.subscription.updated',
  created,
  data: { object: { customer, status } },
})

/**
 * @param {Client} client
 * @param {StripeEvent} body
 */
export function deliver(client, body, secret = stripeSecret) {
  const headers = signWebhook(webhooks.stripe({ secret }), JSON.stringify(body))
  return client.POST('/webhooks/stripe', { body, headers })
}
