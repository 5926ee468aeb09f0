import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify'
import { guard, type Okapi, ok, publicCache, unauthorized } from 'fastify-okapi'
import Type from 'typebox'
import { Book, type BookError, books, NewBook, typeOf } from './support.js'

const app = Fastify().withTypeProvider<Okapi<BookError>>()
const schema = {
  params: Type.Object({ id: Type.Integer() }),
  cookies: Type.Object({ theme: Type.String() }),
  body: NewBook,
  response: { 200: Book },
}
type ById = FastifyRequest<{ Params: { id: number } }>

const signedIn = guard((request) => (request.headers.authorization ? ok() : unauthorized()))
const exists = guard((request: ById) => books.findLater(request.params.id))

// A guard leaves the route's types as they are.
app.put('/', { schema, onRequest: signedIn, preHandler: [signedIn, exists] }, (request) => {
  typeOf(request.params.id).is<number>()
  typeOf(request.body).is<{ title: string }>()
  typeOf(request.boundCookies).is<{ theme: string }>()
  return books.find(request.params.id)
})
// @ts-expect-error a wrong Ok type
app.put('/', { schema, onRequest: signedIn }, () => ok(1))
// @ts-expect-error a wrong Ok type
app.put('/', { schema, preHandler: [signedIn, exists] }, () => ok(1))

// Its request type must agree with the schemas, and is not inferred from them.
const byName = guard((request: FastifyRequest<{ Params: { id: string } }>) => ok(request.params.id))
// @ts-expect-error the schema says that `id` is a number
app.put('/', { schema, preHandler: byName }, () => ok())
app.addHook<{ Params: { id: string } }>('preHandler', byName)
app.put(
  '/',
  { schema, preHandler: guard((request) => typeOf(request.params).is<unknown>()) },
  (request) => typeOf(request.body).is<{ title: string }>(),
)

// A function in `config` declares its request type.
app.put(
  '/',
  {
    schema,
    config: {
      cache: publicCache('1m', { tags: (request: ById) => [`book:${request.params.id}`] }),
      conditional: (request: ById) => ({ etag: request.params.id.toFixed() }),
      bind: {
        check: async (request: FastifyRequest<{ Body: { title: string } }>) =>
          request.body.title.trim()
            ? undefined
            : [{ in: 'body', pointer: '/title', code: 'blank', detail: 'must not be blank' }],
      },
    },
  },
  (request) => {
    typeOf(request.body).is<{ title: string }>()
    return books.find(request.params.id)
  },
)
app.put(
  '/',
  { schema, config: { conditional: (request) => void typeOf(request.params).is<unknown>() } },
  () => ok(),
)

// Code that knows no type provider takes a typed request and a typed instance.
declare function audit(request: FastifyRequest): void
app.put('/', { schema }, (request) => audit(request))
app satisfies FastifyInstance

const http2 = Fastify({ http2: true }).withTypeProvider<Okapi<BookError>>()
http2.put('/', { schema }, (request, reply) => reply.send(books.find(request.params.id)))
http2.put('/', { schema, onRequest: signedIn }, (request) => books.find(request.params.id))
