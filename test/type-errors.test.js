import { join } from 'node:path'
import t from 'tap'
import ts from 'typescript'

const directory = join(import.meta.dirname, 'types')
const { config } = ts.readConfigFile(join(directory, 'tsconfig.json'), ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, directory)

const PREAMBLE = `
import Fastify from 'fastify'
import { created, err, errAsync, type Okapi, ok, type Result, type ResultAsync } from 'fastify-okapi'
import * as z from 'zod'
import { Book, type BookError } from './support.js'
const app = Fastify().withTypeProvider<Okapi<BookError>>()
const typebox = { schema: { response: { 200: Book } } }
const zod = { schema: { response: { 200: z.object({ id: z.int(), title: z.string(), note: z.string().optional() }) } } }
type Unmapped = BookError | { type: 'OutOfPrint' }
declare const untitled: { id: number }
declare function giving<T>(): T
`

const MISSING = /Property 'title' is missing/
const UNMAPPED = /"OutOfPrint"/

/** Each handler has one mistake, which the last line of its error must name. */
const HANDLERS = [
  ['() => ({ id: 1 })', MISSING],
  ['async () => ({ id: 1 })', MISSING],
  ['() => untitled', MISSING],
  ['async () => untitled', MISSING],
  ['() => ok({ id: 1 })', MISSING],
  ['async () => ok(untitled)', MISSING],
  ["() => created('/', untitled)", MISSING],
  ['() => giving<Result<{ id: number }, BookError>>()', MISSING],
  ['() => giving<ResultAsync<{ id: number }, BookError>>()', MISSING],
  ['() => giving<Promise<Result<{ id: number }, BookError>>>()', MISSING],
  ["() => err({ type: 'OutOfPrint' })", UNMAPPED],
  ["async () => err({ type: 'OutOfPrint' })", UNMAPPED],
  ["() => errAsync({ type: 'OutOfPrint' })", UNMAPPED],
  ['() => giving<Result<Book, Unmapped>>()', UNMAPPED],
  ['() => giving<ResultAsync<Book, Unmapped>>()', UNMAPPED],
  ['() => giving<Promise<Result<Book, Unmapped>>>()', UNMAPPED],
  ['async () => giving<ResultAsync<Book, Unmapped>>()', UNMAPPED],
]

t.test("a compile error's last line names the missing field or the unmapped tag", async (t) => {
  const cases = ['typebox', 'zod'].flatMap((route) =>
    HANDLERS.map(([handler, cause]) => ({ code: `app.get('/', ${route}, ${handler})`, cause })),
  )
  const source = PREAMBLE + cases.map(({ code }) => code).join('\n')
  const path = join(directory, 'mistakes.ts')
  const host = ts.createCompilerHost(options)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  host.readFile = (name) => (name === path ? source : ts.sys.readFile(name))
  const program = ts.createProgram([path], options, host)
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path))

  t.equal(errors.length, cases.length)
  for (const { code, cause } of cases) {
    const from = source.indexOf(code)
    const error = errors.find(({ start }) => start >= from && start < from + code.length)
    const lastLine = ts.flattenDiagnosticMessageText(error?.messageText, '\n').split('\n').at(-1)
    t.match(lastLine.trim(), cause, code)
    t.notMatch(lastLine, /Problem/, code)
  }
})
