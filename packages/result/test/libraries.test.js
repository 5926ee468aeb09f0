import { err, ok } from '@fastify-okapi/result'
import { Result as Better } from 'better-result'
import * as effect3 from 'effect'
import * as effect4 from 'effect4'
import * as Either from 'fp-ts/lib/Either.js'
import t from 'tap'
import * as Maybe from 'true-myth/maybe'
import * as Myth from 'true-myth/result'
import * as Task from 'true-myth/task'
import * as Ts from 'ts-results-es'
import { answer, isProblemOf, WAYS } from './app.js'

const options = { errors: { Gone: 410 } }
const fpTs = (value) =>
  value._tag === 'Left' ? err(value.left) : value._tag === 'Right' ? ok(value.right) : undefined

const RESULTS = {
  'true-myth': [Myth.ok, Myth.err],
  'true-myth Task': [Task.resolve, Task.reject],
  'ts-results-es': [Ts.Ok, Ts.Err],
  'ts-results-es AsyncResult': [(v) => Ts.Ok(v).toAsyncResult(), (e) => Ts.Err(e).toAsyncResult()],
  'better-result': [Better.ok, Better.err],
  'Effect 3 Either': [effect3.Either.right, effect3.Either.left],
  'Effect 3 Exit': [effect3.Exit.succeed, effect3.Exit.fail],
  'Effect 4 Result': [effect4.Result.succeed, effect4.Result.fail],
  'Effect 4 Exit': [effect4.Exit.succeed, effect4.Exit.fail],
  'fp-ts': [Either.right, Either.left, [fpTs]],
}

for (const [name, [succeed, fail, adapters]] of Object.entries(RESULTS)) {
  t.test(name, async (t) => {
    const given = { options: { ...options, adapters } }
    for (const give of [WAYS.returned, WAYS.resolved, WAYS.sent]) {
      t.equal(
        (
          await answer(
            t,
            give(() => succeed({ a: 1 })),
            given,
          )
        ).body,
        '{"a":1}',
      )
      isProblemOf(
        t,
        await answer(
          t,
          give(() => succeed(null)),
          given,
        ),
        404,
      )
      isProblemOf(
        t,
        await answer(
          t,
          give(() => fail({ _tag: 'Gone' })),
          given,
        ),
        410,
      )
    }
    t.equal((await answer(t, () => succeed(), { ...given, method: 'PUT' })).statusCode, 204)
  })
}

t.test('Options', async (t) => {
  for (const [some, none] of [
    [Maybe.just(1), Maybe.nothing()],
    [Ts.Some(1), Ts.None],
    [effect3.Option.some(1), effect3.Option.none()],
    [effect4.Option.some(1), effect4.Option.none()],
  ]) {
    t.equal((await answer(t, () => some)).body, '1')
    isProblemOf(t, await answer(t, () => none), 404)
    isProblemOf(t, await answer(t, () => ok(none), { method: 'POST' }), 404)
  }
})

for (const [version, { Data, Effect, Exit }] of Object.entries({ effect3, effect4 })) {
  t.test(`${version}: only an expected failure is mapped`, async (t) => {
    class Gone extends Data.TaggedError('Gone') {}
    const run = (effect) => answer(t, () => Effect.runPromiseExit(effect), { options })
    isProblemOf(t, await run(Effect.fail(new Gone())), 410)
    isProblemOf(t, await run(Effect.interrupt), 500)
    isProblemOf(t, await run(Effect.ensuring(Effect.fail('Gone'), Effect.die('crash'))), 500)
    isProblemOf(t, await answer(t, () => Exit.die('Gone'), { options }), 500)
    const unrun = await answer(t, () => Effect.sync(() => 1))
    isProblemOf(t, unrun, 500)
    t.match(unrun.logged, [{ err: { code: 'OKAPI_EFFECT_NOT_RUN' } }])
  })
}

for (const [version, { Effect, Schema }] of Object.entries({ effect3, effect4 })) {
  t.test(
    `${version}: an instance of a Schema.Class is data, though it may have a pipe method`,
    async (t) => {
      class User extends Schema.Class('User')({ id: Schema.Number }) {}
      const user = new User({ id: 1 })
      for (const handler of [() => user, () => Effect.runPromiseExit(Effect.succeed(user))]) {
        t.strictSame((await answer(t, handler)).json(), { id: 1 })
      }
    },
  )
}

t.test('JSON cannot pose as a Result', async (t) => {
  const json = '{"~effect/Result":"x","_tag":"Failure","pipe":1,"isErr":true,"match":1}'
  t.equal((await answer(t, () => JSON.parse(json))).body, json)
  t.equal((await answer(t, () => Object.assign(Object.create(null), JSON.parse(json)))).body, json)
})

t.test('an adapter that gives no Result is a 500', async (t) => {
  isProblemOf(t, await answer(t, () => ({}), { options: { adapters: [() => false] } }), 500)
})
