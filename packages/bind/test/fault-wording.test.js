import localize from 'ajv-i18n'
import t from 'tap'
import * as z from 'zod'
import {
  appWith,
  bodyRoute,
  closed,
  integer,
  list,
  object,
  sentences,
  string,
  table,
} from './support.js'

async function translated(translate, body) {
  const message = (fault, request) =>
    request.headers['accept-language'] === 'de' ? translate(fault) : undefined
  const app = await appWith({ message })
  app.post('/', { schema: { body } }, () => ({}))
  app.post('/manual', async (request) => (await request.tryBind('body', body)).error)
  return (payload, language = 'de', url = '/') => {
    const headers = { 'accept-language': language, 'content-type': 'application/json' }
    return app.inject({ method: 'POST', url, payload, headers })
  }
}

t.test('message translates the faults of a JSON Schema for one request', async (t) => {
  function translate({ code, params }) {
    const errors = [{ keyword: code, params }]
    localize.de(errors)
    return errors[0].message
  }
  const send = await translated(translate, object({ n: { ...integer, maximum: 9 } }, ['name']))
  t.strictSame((await send({ n: 10 })).json().errors, [
    { in: 'body', pointer: '/n', code: 'maximum', detail: 'muss <= 9 sein' },
    {
      in: 'body',
      pointer: '/name',
      code: 'required',
      detail: 'muss das erforderliche Attribut name enthalten',
    },
  ])
  t.strictSame(sentences(await send({ n: 10 }, 'en')), [
    '/n must be at most 9',
    '/name is required',
  ])
})

t.test("message translates with Zod's own locale for one request", async (t) => {
  const { localeError } = z.locales.de()
  const pet = z.union([z.object({ age: z.int() }), z.null()])
  const body = z.object({ n: z.int().max(9), name: z.string(), pet })
  const send = await translated(({ issue }) => localeError(issue), body)
  const input = { n: 10, name: 5, pet: { age: true } }
  const [german, english] = await Promise.all([send(input), send(input, 'en')])
  t.strictSame(sentences(german), [
    '/n Zu groß: erwartet, dass number <=9 ist',
    '/name Ungültige Eingabe: erwartet string, erhalten Zahl',
    '/pet/age Ungültige Eingabe: erwartet Zahl, erhalten boolean',
  ])
  t.strictSame(Object.keys(german.json().errors[0]), ['in', 'pointer', 'code', 'detail'])
  t.equal(sentences(english)[0], '/n must be at most 9')
})

t.test('message also words malformed bodies and the faults of tryBind', async (t) => {
  const send = await translated(({ code }) => `Fehler: ${code}`, object({}, ['a']))
  for (const url of ['/', '/manual']) {
    const response = await send('{', 'de', url)
    t.strictSame(sentences(response), ['Fehler: syntax'])
    t.equal(response.json().detail, 'The body is invalid')
  }
  t.strictSame(sentences(await send({}, 'de', '/manual')), ['/a Fehler: required'])
})

t.test('the faults are still sent if message throws', async (t) => {
  const send = await translated(() => JSON.parse(''), object({}, ['a']))
  t.strictSame(sentences(await send({})), ['/a is required'])
})

t.test("a schema's errorMessage replaces the detail, and the nearest one wins", async (t) => {
  const properties = {
    code: { ...string, minLength: 3, pattern: '^x', errorMessage: 'is no code' },
    age: { ...integer, minimum: 18, errorMessage: { minimum: 'is too young' } },
    tags: list(string, { errorMessage: { items: ['needs a first tag'], _: 'are no tags' } }),
    name: string,
  }
  const errorMessage = {
    required: { name: 'is needed' },
    properties: { name: 'is no name', code: 'is not used' },
    additionalProperties: 'is unknown',
  }
  const send = await bodyRoute({ ...closed(properties, ['name']), errorMessage })
  await table(t, send.says, [
    [{ name: 1, code: 'a' }, ['/code is no code', '/name is no name']],
    [{ age: 1, other: 1 }, ['/age is too young', '/name is needed', '/other is unknown']],
    [{ name: 'a', age: 'x' }, ['/age must be a whole number']],
    [{ name: 'a', tags: [1, 2] }, ['/tags/0 needs a first tag', '/tags/1 are no tags']],
  ])
})
