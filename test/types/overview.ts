import Fastify from 'fastify'
import okapi, {
  conflict,
  created,
  defineErrors,
  type Okapi,
  publicCache,
  verifyWebhook,
  webhooks,
} from 'fastify-okapi'
import Type from 'typebox'
import { Book, books, NewBook } from './support.js'

type BookError = { type: 'DuplicateIsbn'; isbn: string } | { type: 'DatabaseDown' }
const errors = defineErrors<BookError>({
  DuplicateIsbn: (e) => conflict(`ISBN ${e.isbn} is already listed`),
  DatabaseDown: 503,
})

const app = Fastify().withTypeProvider<Okapi<BookError>>()
await app.register(okapi, { result: { errors } })

app.get(
  '/books/:id',
  {
    schema: { params: Type.Object({ id: Type.Integer() }), response: { 200: Book } },
    config: { cache: publicCache('10s', { vary: ['Origin'], tags: ['books'] }) },
  },
  (request) => books.find(request.params.id),
)

app.post(
  '/books',
  { schema: { body: NewBook }, config: { invalidates: ['books'] } },
  async (request) =>
    (await books.add(request.body)).map((book) => created(`/books/${book.id}`, book)),
)

declare const secret: string
declare function sync(body: unknown): void

app.post('/hooks/github', { onRequest: verifyWebhook(webhooks.github({ secret })) }, (request) =>
  sync(request.body),
)
