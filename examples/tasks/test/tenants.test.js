import t from 'tap'
import {
  addProjectAndTask,
  attach,
  byId,
  dataOf,
  deliver,
  finishTask,
  pdf,
  startApi,
  subscriptionEvent,
} from './client.js'

/** @import { Client } from './client.js' */
/** @typedef {Record<string, (client: Client) => Promise<{ response: Response, data?: unknown }>>} Calls */

const { app, acme, globex, anonymous, connect } = await startApi(t)
const { project, task } = await addProjectAndTask(acme)
const attachment = await dataOf(attach(acme, task.id, pdf()))

/**
 * The routes that take an id, each called with one of Acme's.
 * @satisfies {Calls}
 */
const withId = {
  'GET /projects/{id}': (client) => client.GET('/projects/{id}', byId(project.id)),
  'GET /projects/{id}/tasks': (client) => client.GET('/projects/{id}/tasks', byId(project.id)),
  'GET /projects/{id}/progress': (client) =>
    client.GET('/projects/{id}/progress', { ...byId(project.id), parseAs: 'stream' }),
  'GET /tasks/{id}': (client) => client.GET('/tasks/{id}', byId(task.id)),
  'GET /tasks/{id}/attachments': (client) => client.GET('/tasks/{id}/attachments', byId(task.id)),
  'GET /attachments/{id}': (client) =>
    client.GET('/attachments/{id}', { ...byId(attachment.id), parseAs: 'text' }),
  'POST /tasks/{id}/attachments': (client) => attach(client, task.id, pdf()),
  'PATCH /tasks/{id}': (client) => finishTask(client, task.id),
  'POST /projects/{id}/tasks': (client) =>
    client.POST('/projects/{id}/tasks', { ...byId(project.id), body: { title: 'More' } }),
  'POST /projects/{id}/archive': (client) =>
    client.POST('/projects/{id}/archive', byId(project.id)),
}

/** @satisfies {Calls} */
const withoutId = {
  'GET /projects': (client) => client.GET('/projects'),
  'GET /dashboard': (client) => client.GET('/dashboard'),
  'GET /export': (client) => client.GET('/export', { parseAs: 'text' }),
  'POST /projects': (client) => client.POST('/projects', { body: { name: project.name } }),
}

t.test('these tests cover every route of the document', async (t) => {
  const documented = Object.entries(app.swagger().paths ?? {}).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  )
  const covered = [...Object.keys({ ...withId, ...withoutId }), 'POST /webhooks/stripe']
  t.same(documented.sort(), covered.sort())
})

t.test('no route answers without a valid token that names a tenant', async (t) => {
  await dataOf(acme.GET('/dashboard'))
  const otherSecret = app.jwt.sign({ sub: 'owner', tenantId: 'acme' }, { key: 'other' })
  const clients = [anonymous, connect(otherSecret), connect(app.jwt.sign({ sub: 'owner' }))]
  for (const [route, call] of Object.entries({ ...withId, ...withoutId })) {
    for (const client of clients) t.equal((await call(client)).response.status, 401, route)
  }
})

t.test("lists, the export and the cached dashboard have only the caller's data", async (t) => {
  t.has(await dataOf(withoutId['GET /dashboard'](acme)), { activeProjects: 1, openTasks: 1 })
  t.has(await dataOf(withoutId['GET /dashboard'](globex)), { activeProjects: 0, openTasks: 0 })
  t.same(await dataOf(withoutId['GET /projects'](globex)), [])
  t.equal((await withoutId['GET /export'](globex)).data, '')
  t.same(JSON.parse(await dataOf(withoutId['GET /export'](acme))), task)
})

t.test("a tenant's names, writes and subscription do not affect another tenant", async (t) => {
  await dataOf(acme.GET('/dashboard'))
  t.equal((await withoutId['POST /projects'](globex)).response.status, 201)
  await deliver(anonymous, subscriptionEvent('cus_globex', 'active'))
  t.has(await dataOf(globex.GET('/dashboard')), { plan: 'pro', activeProjects: 1 })

  const { data, response } = await acme.GET('/dashboard')
  t.equal(response.headers.get('cache-status'), 'okapi; hit')
  t.has(data, { plan: 'free', activeProjects: 1 })
  await app.outputCache.clear()
  t.same(await dataOf(acme.GET('/dashboard')), data)
})

t.test("another tenant's id is a 404, while the same call works for the owner", async (t) => {
  for (const [route, call] of Object.entries(withId)) {
    t.equal((await call(globex)).response.status, 404, route)
  }
  t.same(await dataOf(acme.GET('/projects')), [project])
  t.same(await dataOf(acme.GET('/projects/{id}/tasks', byId(project.id))), [task])
  t.same(await dataOf(acme.GET('/tasks/{id}/attachments', byId(task.id))), [attachment])

  for (const [route, call] of Object.entries(withId)) {
    t.ok((await call(acme)).response.ok, route)
  }
})
