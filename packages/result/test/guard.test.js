import { setImmediate as tick } from 'node:timers/promises'
import { unauthorized } from '@fastify-okapi/core'
import result, { err, errAsync, guard, ok, okAsync, redirect } from '@fastify-okapi/result'
import { Exit, Option } from 'effect'
import Fastify from 'fastify'
import t from 'tap'
import { build, isProblemOf } from './app.js'

const VERDICTS = [
  [() => {}, 200],
  [() => ok(), 200],
  [() => ok(null), 200],
  [() => okAsync({ id: 1 }), 200],
  [async () => {}, 200],
  [() => unauthorized(), 401],
  [async () => unauthorized(), 401],
  [() => err('Banned'), 403],
  [() => errAsync('Banned'), 403],
  [() => ok(err('Banned')), 403],
  [() => Option.none(), 404],
  [() => redirect('/login'), 303],
  [() => Exit.die(undefined), 500],
  [() => ok(errAsync('Banned')), 500],
  [() => false, 500],
  [() => null, 500],
  [() => ({ _tag: 'Left' }), 500],
  [() => new Error('x'), 500],
  [() => Promise.reject(), 500],
  [() => JSON.parse('{'), 500],
]

for (const hook of ['onRequest', 'preParsing', 'preValidation', 'preHandler']) {
  for (const registered of [true, false]) {
    t.test(
      `a guard passes or ends a request in ${hook}, ${registered ? 'with' : 'without'} the plugin`,
      async (t) => {
        const app = Fastify()
        if (registered) await app.register(result)
        app.addHook('onSend', () => tick())
        const ran = []
        for (const [index, [check]] of VERDICTS.entries()) {
          const route = {
            [hook]: [guard(() => ok()), guard(check)],
            config: { errors: { Banned: 403 } },
          }
          app.post(`/${index}`, route, (request) => ran.push(index) && request.body)
        }
        for (const [index, [check, status]] of VERDICTS.entries()) {
          const response = await app.inject({ method: 'POST', url: `/${index}`, body: { a: 1 } })
          t.strictSame(
            [response.statusCode, ran.includes(index)],
            [status, status === 200],
            `${check}`,
          )
          if (status === 200) t.equal(response.body, '{"a":1}')
          if (status >= 400 && status < 500) isProblemOf(t, response, status)
        }
      },
    )
  }
}

t.test("a guard covers a scope, with the scope's errors", async (t) => {
  const app = await build(t, { errors: { Banned: 403 } })
  app.addHook(
    'onRequest',
    guard((request) => (request.query.key ? ok() : err('Banned'))),
  )
  app.get('/', () => 'in')
  isProblemOf(t, await app.inject('/'), 403)
  t.equal((await app.inject('/?key=1')).body, 'in')
  t.throws(() => guard(), { code: 'OKAPI_INVALID_OPTION' })
})
