import { request as httpRequest } from 'node:http'
import postgres from '@fastify/postgres'
import Fastify from 'fastify'
import okapi, { conflict, err, publicCache } from 'fastify-okapi'
import pg from 'pg'
import t from 'tap'
import { orders } from './support/orders.js'
import { NEEDS_POSTGRES, startPostgres } from './support/postgres.js'
import { eventually } from './support/waiting.js'

/** The deferred trigger makes a COMMIT wait for as long as the test holds advisory lock 1. */
const SCHEMA = `
  CREATE TABLE book (title text);
  INSERT INTO book VALUES ('old');
  CREATE FUNCTION wait_for_test() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
  CREATE CONSTRAINT TRIGGER slow_commit AFTER UPDATE ON book INITIALLY DEFERRED
    FOR EACH ROW EXECUTE FUNCTION wait_for_test()`

const fail = async () => {
  throw new Error('broken')
}

t.test('writes in the transactions of @fastify/postgres', NEEDS_POSTGRES, async (t) => {
  const connectionString = await startPostgres(t)
  const admin = new pg.Client({ connectionString })
  await admin.connect()
  t.teardown(() => admin.end())
  await admin.query(SCHEMA)

  /** Starts an app whose PUT changes the title, and then ends as `finish` does. */
  async function start(t, order, { finish = () => 'done', onRoute, options } = {}) {
    await admin.query("UPDATE book SET title = 'old'")
    const app = Fastify({ forceCloseConnections: true })
    t.teardown(() => app.close())
    for (const name of order) {
      await (name === 'okapi' ? app.register(okapi) : app.register(postgres, { connectionString }))
    }
    if (onRoute) app.addHook('onRoute', (route) => route.method === 'PUT' && onRoute(route))
    app.put('/book', { pg: { transact: true }, ...options }, async (request, reply) => {
      await request.pg.query("UPDATE book SET title = 'new'")
      return finish(request, reply)
    })
    app.get('/book', { config: { cache: publicCache(60) } }, async () => {
      const { rows } = await app.pg.query('SELECT title FROM book')
      return rows[0].title
    })
    const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/book`
    const read = async () => (await app.inject('/book')).body
    await read()
    return { app, url, read, write: async () => (await fetch(url, { method: 'PUT' })).status }
  }

  /** Starts a write, and runs `during` while its COMMIT is under way. */
  async function holdCommit(write, during) {
    await admin.query('SELECT pg_advisory_lock(1)')
    const writing = write()
    const waiters = "SELECT FROM pg_locks WHERE locktype = 'advisory' AND NOT granted"
    if (!(await eventually(async () => (await admin.query(waiters)).rowCount > 0))) {
      throw new Error('The write never began to commit')
    }
    await during()
    await admin.query('SELECT pg_advisory_unlock(1)')
    return writing
  }

  const COMMITTED = {
    'a success': [200, {}],
    'a returned problem': [409, { finish: () => err(conflict()) }],
    'an error status': [503, { finish: (_request, reply) => reply.code(503).send('busy') }],
    'a hook that fails after the COMMIT': [500, { onRoute: (route) => route.onSend.push(fail) }],
  }
  const ROLLED_BACK = {
    'a thrown error': [500, { finish: fail }],
    'a thrown problem': [409, { finish: () => Promise.reject(conflict()) }],
    'an unmapped err': [500, { finish: () => err(new Error('x')) }],
  }

  for (const order of orders(['okapi', 'postgres'])) {
    for (const [name, [status, setUp]] of Object.entries(COMMITTED)) {
      t.test(`${name} commits, and then purges (${order})`, async (t) => {
        const { read, write } = await start(t, order, setUp)
        t.equal(await holdCommit(write, async () => t.equal(await read(), 'old')), status)
        t.equal(await read(), 'new')
      })
    }

    for (const [name, [status, setUp]] of Object.entries(ROLLED_BACK)) {
      t.test(`${name} rolls back, and purges nothing (${order})`, async (t) => {
        const { app, write } = await start(t, order, setUp)
        t.equal(await write(), status)
        t.same((await admin.query('SELECT title FROM book')).rows, [{ title: 'old' }])
        t.equal(app.outputCache.stats().purges, 0)
      })
    }

    t.test(`an invalidates function that throws rolls back (${order})`, async (t) => {
      const invalidates = () => {
        throw new Error('no tags')
      }
      const { read, write } = await start(t, order, { options: { config: { invalidates } } })
      t.equal(await write(), 500)
      t.equal(await read(), 'old')
    })

    t.test(`a write purges although its client leaves during the COMMIT (${order})`, async (t) => {
      let hasLeft = false
      const finish = (_request, reply) => {
        reply.raw.on('close', () => {
          hasLeft = true
        })
        return 'done'
      }
      const { url, read } = await start(t, order, { finish })
      const client = httpRequest(url, { method: 'PUT' }).on('error', () => {})
      await holdCommit(
        () => client.end(),
        async () => {
          client.destroy()
          t.ok(await eventually(() => hasLeft))
          t.equal(await read(), 'old')
        },
      )
      t.ok(await eventually(async () => (await read()) === 'new'))
    })
  }
})
