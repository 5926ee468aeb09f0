import assert from 'node:assert/strict'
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

/**
 * This stops compiling if the API gains an error code, or the data of one changes.
 * @param {import('./client.js').Client} client
 * @param {string} name
 */
async function tryToAdd(client, name) {
  const { error } = await client.POST('/projects', { body: { name } })
  if (!error) return 'added'
  if (!('code' in error)) return `failed with ${error.status}`
  switch (error.code) {
    case 'NameTaken':
      return `taken by ${error.existingId.trim()}`
    case 'PlanLimitReached':
      return `limited to ${error.limit.toFixed()}`
    default:
      return /** @satisfies {never} */ (error)
  }
}

t.test('a client can switch over the errors and read their data', async (t) => {
  const { acme } = await startApi(t)
  const { project, task } = await addProjectAndTask(acme)
  t.equal(await tryToAdd(acme, ' Launch '), `taken by ${project.id}`)
  for (const name of ['', 'a\0b', 'a\ud800']) t.equal(await tryToAdd(acme, name), 'failed with 400')
  t.same([await tryToAdd(acme, 'B'), await tryToAdd(acme, 'Café 🚀')], ['added', 'added'])
  t.equal(await tryToAdd(acme, 'D'), 'limited to 3')

  await dataOf(acme.POST('/projects/{id}/archive', byId(project.id)))
  t.equal(await tryToAdd(acme, 'D'), 'added')
  const { error } = await finishTask(acme, task.id)
  t.has(error, { status: 409, code: 'ProjectArchived', projectId: project.id })
})

t.test('every kind of error has its own trace id', async (t) => {
  const { app, store, acme, anonymous } = await startApi(t)
  const { task } = await addProjectAndTask(acme)
  store.tenants.dashboard = () => assert.fail('The database is down')
  const failures = await Promise.all([
    acme.GET('/tasks/{id}', byId('not-an-id')),
    anonymous.GET('/projects'),
    deliver(anonymous, subscriptionEvent('cus_acme', 'active'), 'whsec_other'),
    acme.GET('/projects/{id}', byId(task.id)),
    acme.POST('/projects', { body: { name: 'Launch' } }),
    finishTask(acme, task.id, '"7"'),
    acme.GET('/dashboard'),
  ])
  t.same(
    failures.map(({ error }) => error?.status),
    [400, 401, 401, 404, 409, 412, 500],
  )
  const ids = failures.map(({ error }) => error?.traceId)
  ids.push((await app.inject('/unknown')).json().traceId)
  for (const id of ids) t.match(id, /^[\da-f-]{36}$/)
  t.equal(new Set(ids).size, ids.length)
})

t.test('a PATCH needs the current ETag, and changes only the fields that it has', async (t) => {
  const { acme } = await startApi(t)
  const { task } = await addProjectAndTask(acme)
  // @ts-expect-error The document requires If-Match.
  const blind = await acme.PATCH('/tasks/{id}', { ...byId(task.id), body: { title: 'Other' } })
  t.equal(blind.response.status, 428)

  const etag = String((await acme.GET('/tasks/{id}', byId(task.id))).response.headers.get('etag'))
  const both = await Promise.all([finishTask(acme, task.id, etag), finishTask(acme, task.id, etag)])
  t.same(both.map(({ response }) => response.status).sort(), [200, 412])

  const { data, response } = await acme.GET('/tasks/{id}', byId(task.id))
  t.strictSame(data, { ...task, status: 'done', version: 2 })
  t.equal(both.find(({ data }) => data)?.response.headers.get('etag'), response.headers.get('etag'))
})

t.test('tasks are filtered and paged', async (t) => {
  const { acme } = await startApi(t)
  const { project, task } = await addProjectAndTask(acme)
  const path = { id: project.id }
  const body = { title: 'Ship' }
  const second = await dataOf(acme.POST('/projects/{id}/tasks', { params: { path }, body }))
  const done = await dataOf(finishTask(acme, task.id))
  t.same(
    await dataOf(acme.GET('/projects/{id}/tasks', { params: { path, query: { status: 'open' } } })),
    [second],
  )
  t.same(
    await dataOf(acme.GET('/projects/{id}/tasks', { params: { path, query: { limit: 1 } } })),
    [done],
  )
  t.same(
    await dataOf(acme.GET('/projects/{id}/tasks', { params: { path, query: { offset: 1 } } })),
    [second],
  )
})

t.test("a tenant's users share a cached dashboard, which each write purges", async (t) => {
  const { acme, signIn } = await startApi(t)
  const dashboard = () => dataOf(acme.GET('/dashboard'))
  t.same(await dashboard(), { plan: 'free', activeProjects: 0, openTasks: 0, doneTasks: 0 })
  const { response } = await signIn('acme', 'colleague').GET('/dashboard')
  t.equal(response.headers.get('cache-status'), 'okapi; hit')

  const { id } = await dataOf(acme.POST('/projects', { body: { name: 'Launch' } }))
  t.has(await dashboard(), { activeProjects: 1 })
  const task = await dataOf(
    acme.POST('/projects/{id}/tasks', { ...byId(id), body: { title: 'Plan' } }),
  )
  t.has(await dashboard(), { openTasks: 1 })
  await finishTask(acme, task.id)
  t.has(await dashboard(), { openTasks: 0, doneTasks: 1 })
  await acme.POST('/projects/{id}/archive', byId(id))
  t.has(await dashboard(), { activeProjects: 0 })
})

t.test('an attachment is checked by its content, and downloads as it was sent', async (t) => {
  const { acme } = await startApi(t)
  const { task } = await addProjectAndTask(acme)
  const file = pdf(1_500_000)
  const attachment = await dataOf(attach(acme, task.id, file))
  t.has(attachment, { name: 'plan.pdf', type: 'application/pdf', size: file.size })

  const { data, response } = await acme.GET('/attachments/{id}', {
    ...byId(attachment.id),
    parseAs: 'text',
  })
  t.ok(data === (await file.text()), 'the bytes are the same')
  t.equal(response.headers.get('content-type'), 'application/pdf')
  t.match(response.headers.get('content-disposition'), /^attachment; filename="?plan\.pdf/)
  t.match(response.headers.get('cache-control'), 'no-store')

  const page = new File(['<p>Hello</p>'], 'plan.pdf', { type: 'application/pdf' })
  t.has((await attach(acme, task.id, page)).error, { status: 400, errors: [{ pointer: '/file' }] })
  t.same(await dataOf(acme.GET('/tasks/{id}/attachments', byId(task.id))), [attachment])
})

t.test('an attachment is refused if the database would cut its name off', async (t) => {
  const { acme } = await startApi(t)
  const { task } = await addProjectAndTask(acme)
  // `FormData` cannot write this form of a file name, in which a NUL is percent-encoded.
  const disposition = "Content-Disposition: form-data; name=file; filename*=UTF-8''a%00b.pdf"
  const { error } = await acme.POST('/tasks/{id}/attachments', {
    ...byId(task.id),
    headers: { 'content-type': 'multipart/form-data; boundary=x' },
    body: { file: pdf() },
    bodySerializer: () => `--x\r\n${disposition}\r\n\r\n%PDF-1.7\n\r\n--x--\r\n`,
  })
  t.has(error, {
    status: 400,
    errors: [{ pointer: '/file', detail: 'must have a printable name' }],
  })
  t.same(await dataOf(acme.GET('/tasks/{id}/attachments', byId(task.id))), [])
})

t.test('the export has one line for each task, also past the first page', async (t) => {
  const { acme, store } = await startApi(t)
  const { project } = await addProjectAndTask(acme)
  for (let count = 0; count < 100; count++) {
    store.tasks.add('acme', project.id, { title: `Task ${count}`, status: 'open', dueOn: null })
  }
  const text = await dataOf(acme.GET('/export', { parseAs: 'text' }))
  const titles = text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line).title)
  t.same([titles.length, new Set(titles).size], [101, 101])
})

t.test("progress is sent at once, and after each change of the project's tasks", async (t) => {
  const { acme, globex } = await startApi(t)
  const { project, task } = await addProjectAndTask(acme)
  const stream = await dataOf(
    acme.GET('/projects/{id}/progress', { ...byId(project.id), parseAs: 'stream' }),
  )
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader()
  t.equal((await reader.read()).value, 'event: progress\ndata: {"done":0,"total":1}\n\n')
  await addProjectAndTask(globex)
  await finishTask(acme, task.id)
  t.equal((await reader.read()).value, 'event: progress\ndata: {"done":1,"total":1}\n\n')
  await reader.cancel()
})

t.test('only a signed and current subscription event changes the plan', async (t) => {
  const { acme, anonymous } = await startApi(t)
  const plan = async () => (await dataOf(acme.GET('/dashboard'))).plan
  const paid = subscriptionEvent('cus_acme', 'active')
  await deliver(anonymous, paid, 'whsec_other')
  t.equal(await plan(), 'free')
  t.equal((await deliver(anonymous, paid)).response.status, 204)
  t.equal(await plan(), 'pro')
  for (const name of 'ABCD') t.equal(await tryToAdd(acme, name), 'added')

  for (const ignored of [
    subscriptionEvent('cus_acme', 'incomplete', 99),
    subscriptionEvent('cus_unknown', 'canceled', 101),
    { ...subscriptionEvent('cus_acme', 'paid', 101), type: 'invoice.paid' },
  ]) {
    t.equal((await deliver(anonymous, ignored)).response.status, 204)
    t.equal(await plan(), 'pro')
  }
  await deliver(anonymous, subscriptionEvent('cus_acme', 'canceled', 101))
  t.equal(await plan(), 'free')
})
