import Fastify, { type FastifyRequest } from 'fastify'
import { conflict } from 'fastify-okapi/core'
import result, {
  created,
  defineErrors,
  err,
  guard,
  ok,
  type ResponseValue,
} from 'fastify-okapi/result'

type BookError = { type: 'Duplicate'; isbn: string } | { _tag: 'Down' } | 'Gone'
const errors = defineErrors<BookError>({ Duplicate: (e) => conflict(e.isbn), Down: 503, Gone: 410 })

// @ts-expect-error a tag is left out
defineErrors<BookError>({ Duplicate: 409, Down: 503 })
// @ts-expect-error the function gets only its own error
defineErrors<BookError>({ Duplicate: 409, Down: (e) => conflict(e.isbn), Gone: 410 })

created('/books/1', { id: 1 }) satisfies ResponseValue<{ id: number }>
// @ts-expect-error the body has another type
created('/books/1', { id: '1' }) satisfies ResponseValue<{ id: number }>

const app = Fastify()
const render = (book: { title: string }): string => book.title
app.register(result, { errors, produces: ['application/json', { type: 'text/html', render }] })
app.register(result, {
  adapters: [(value) => (value._tag === 'Left' ? err(value.left) : undefined)],
})

const check = guard(async (request) => (request.headers.authorization ? ok() : err('Gone')))
app.addHook('onRequest', check)
app.addHook('preParsing', check)
app.get('/', { onRequest: [check], preParsing: check, config: { errors, result: true } }, () =>
  ok(1),
)

type ById = { Params: { id: string } }
const owner = guard((request: FastifyRequest<ById>) => ok(request.params.id))
app.get<ById>('/:id', { preHandler: [check, owner] }, (request) => ok(request.params.id))

// @ts-expect-error a boolean is no verdict
guard(() => false)
// @ts-expect-error `produces` is a list
app.get('/xml', { config: { produces: 'application/xml' } }, () => ok(1))
