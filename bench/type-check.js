// Counts the type instantiations that the compiler makes to check an app of 100 Zod routes, with
// Okapi's type provider and with fastify-type-provider-zod's. The count is the same on any machine.
import { join } from 'node:path'
import ts from 'typescript'

const ROUTES = 100
const TARGET = 1.2

const OPTIONS = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
}

const BASELINE = `
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
type Provider = ZodTypeProvider
type Found<T> = Promise<T>`

const okapiWith = (found) => `
import type { Okapi, Result, ResultAsync } from 'fastify-okapi'
type AppError = { type: 'Missing' } | { type: 'Taken'; name: string }
type Provider = Okapi<AppError>
type Found<T> = ${found}`

const CONTENDERS = {
  'Okapi, plain values': okapiWith('Promise<T>'),
  'Okapi, a promise of a Result': okapiWith('Promise<Result<T, AppError>>'),
  'Okapi, a ResultAsync': okapiWith('ResultAsync<T, AppError>'),
}

/** Each route has schemas of its own, so that the compiler cannot reuse another route's types. */
const route = (n) => `
const Item${n} = z.object({
  id: z.int(),
  name${n}: z.string(),
  state: z.enum(['open', 'closed']),
  tags: z.array(z.string()),
  owner: z.object({ id: z.int(), email${n}: z.string().nullable() }),
  note: z.string().optional(),
})
declare function save${n}(id: number, name: string): Found<z.infer<typeof Item${n}>>
app.put('/items${n}/:id', {
  schema: {
    params: z.object({ id: z.int() }),
    body: z.object({ name${n}: z.string(), note: z.string().optional() }),
    response: { 200: Item${n} },
  },
}, (request) => save${n}(request.params.id, request.body.name${n}))`

/** The libraries' declarations are parsed once, for all programs. */
const parsed = new Map()

function instantiations(preamble) {
  const source = `
import Fastify from 'fastify'
import * as z from 'zod'
${preamble}
const app = Fastify().withTypeProvider<Provider>()
${Array.from({ length: ROUTES }, (_, n) => route(n)).join('\n')}`
  const path = join(import.meta.dirname, 'routes.ts')
  const host = ts.createCompilerHost(OPTIONS)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  host.readFile = (name) => (name === path ? source : ts.sys.readFile(name))
  const parse = host.getSourceFile
  host.getSourceFile = (name, ...rest) => {
    if (name === path || !parsed.has(name)) parsed.set(name, parse(name, ...rest))
    return parsed.get(name)
  }
  const program = ts.createProgram([path], OPTIONS, host)
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path))
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors.slice(0, 1), host))
  return program.getInstantiationCount()
}

const baseline = instantiations(BASELINE)
console.log(`fastify-type-provider-zod: ${baseline}`)
for (const [name, preamble] of Object.entries(CONTENDERS)) {
  const count = instantiations(preamble)
  const ratio = count / baseline
  console.log(`${name}: ${count}, ${ratio.toFixed(2)} times as many (target: ${TARGET})`)
  if (ratio > TARGET) process.exitCode = 1
}
