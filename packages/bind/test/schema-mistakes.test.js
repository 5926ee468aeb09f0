import bind, { fileField } from '@fastify-okapi/bind'
import Fastify from 'fastify'
import t from 'tap'
import * as v from 'valibot'
import * as z from 'zod'
import { appWith, echoBody, integer, object, outcomeOf, string } from './support.js'

function recordingLogger() {
  const warnings = []
  const write = (line) => JSON.parse(line).level === 40 && warnings.push(JSON.parse(line).msg)
  return { warnings, logger: { level: 'warn', stream: { write } } }
}

async function start(body) {
  const { warnings, logger } = recordingLogger()
  const app = await appWith({}, { logger })
  app.post('/notes', { schema: { body } }, echoBody)
  await app.ready()
  const send = async (payload) =>
    outcomeOf(await app.inject({ method: 'POST', url: '/notes', payload }))
  return { warnings, send }
}

t.test('a default that breaks its schema is logged, and is never a 400', async (t) => {
  for (const [body, omitted] of [
    [object({ a: { ...integer, default: null } }), {}],
    [object({ a: { ...integer, minimum: 1, default: 0 } }), {}],
    [object({ a: { ...integer, multipleOf: 5, default: 1 } }), {}],
    [object({ a: { ...integer, default: '5' } }, ['a']), 500],
    [z.object({ a: z.int().min(1).default(0) }), { a: 0 }],
    [z.object({ a: z.int().min(1).prefault(0) }), 500],
    [v.object({ a: v.optional(v.pipe(v.number(), v.minValue(1)), 0) }), 500],
  ]) {
    const { warnings, send } = await start(body)
    t.strictSame(warnings, [
      'POST /notes: schema.body has a default for `a` that breaks its own schema',
    ])
    t.strictSame(await send({}), omitted)
    t.strictSame(await send({ a: 5 }), { a: 5 })
    t.strictSame(await send({ a: 'x' }), ['/a type'])
  }
})

t.test('an invalid default for the whole body is not blamed on the client', async (t) => {
  const { warnings, send } = await start(object({ a: string }, ['a'], { default: {} }))
  t.match(warnings, [/a default for the whole value/])
  t.equal(await send(), 500)
})

t.test('a default that the defaults inside it complete is valid', async (t) => {
  const inner = object({ b: { ...string, default: 'x' } }, ['b'], { default: {} })
  const { warnings, send } = await start(object({ a: inner }))
  t.strictSame(warnings, [])
  t.strictSame(await send({}), { a: { b: 'x' } })
})

t.test('a fileField inside a Zod schema is logged with its route', async (t) => {
  const { warnings } = await start(z.object({ scan: fileField(), at: z.date() }))
  t.match(
    warnings.join(),
    /POST \/notes: schema.body has a fileField\(\) inside a Zod.*z\.file\(\)/,
  )
})

t.test('an optional z.file() without accepts is logged, and the route takes JSON', async (t) => {
  const { warnings, send } = await start(z.object({ scan: z.file().optional() }))
  t.match(warnings, [/POST \/notes has a z\.file\(\)/])
  t.strictSame(await send({}), {})
})

t.test('a route whose z.file() has a JSON alternative takes JSON', async (t) => {
  const fromText = z.preprocess((text) => new File([text], 'a'), z.file())
  for (const [scan, sent] of [
    [z.file().or(z.string()), 'x'],
    [z.array(z.file()), []],
    [fromText, 'x'],
  ]) {
    const { send } = await start(z.object({ scan }))
    t.ok((await send({ scan: sent })).scan)
  }
})

t.test('a Zod route that was declared before bind had loaded is named', async (t) => {
  const Named = z.object({ name: z.string() })
  for (const schema of [{ body: Named }, { querystring: Named }, { response: { 200: Named } }]) {
    const failing = Fastify().register(bind)
    failing.post('/early', { schema }, () => ({}))
    await t.rejects(failing.ready(), /POST: \/early.* zod schema.*await app\.register/)
  }

  const { warnings, logger } = recordingLogger()
  const app = Fastify({ logger })
  app.register(bind)
  app.get('/early', { schema: { response: { 200: z.array(z.int()) } } }, () => [1])
  await app.inject('/early')
  t.match(warnings, [/GET \/early was declared before .* Standard Schema .*await app\.register/])
})
