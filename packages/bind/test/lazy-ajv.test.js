import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import t from 'tap'
import * as z from 'zod'
import { appWith } from './support.js'

t.test('a route with Zod schemas loads Ajv 2020 only for its first invalid request', async (t) => {
  const script = `
    import { createRequire } from 'node:module'
    import * as z from 'zod'
    import { appWith, sentences } from './support.js'
    const { cache } = createRequire(import.meta.url)
    const isLoaded = () => Object.keys(cache).some((path) => /dist.2020[.]js/.test(path))
    const body = z.object({ email: z.email(), tags: z.array(z.enum(['a', 'b'])).nullable() })
    const querystring = z.object({ page: z.int().min(1).default(1) })
    const app = await appWith()
    app.post('/', { schema: { body, querystring, response: { 200: body } } }, (request) => request.body)
    const send = (payload) => app.inject({ method: 'POST', url: '/?page=2', payload })
    const valid = [(await send({ email: 'su@example.com', tags: ['a'] })).statusCode, isLoaded()]
    const invalid = [sentences(await send({ email: 'su', tags: null })), isLoaded()]
    console.log(JSON.stringify({ valid, invalid }))`
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', script],
    { cwd: import.meta.dirname },
  )
  t.strictSame(JSON.parse(stdout), {
    valid: [200, false],
    invalid: [['/email must be an email address'], true],
  })
})

for (const metadata of [{ minLength: 'one' }, { type: 'text' }, { enum: [] }, { uniqueItems: 1 }]) {
  const title = `Zod metadata that Ajv cannot compile is a start-up warning and never a 500: ${JSON.stringify(metadata)}`
  t.test(title, async (t) => {
    const logged = []
    const logger = { level: 'warn', stream: { write: (line) => logged.push(line) } }
    const app = await appWith({}, { logger })
    app.post('/', { schema: { body: z.object({ name: z.string().meta(metadata) }) } }, () => 'ok')
    await app.ready()
    t.match(logged, [/has no JSON Schema form/])
    t.equal((await app.inject({ method: 'POST', url: '/', payload: { name: 1 } })).statusCode, 400)
  })
}
