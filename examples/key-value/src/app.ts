import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify'
import okapi, {
  conflict,
  defineErrors,
  noContent,
  type Okapi,
  ok,
  problem,
  publicCache,
  respond,
} from 'fastify-okapi'
import Type from 'typebox'
import { bearerToken } from './bearer-token.js'
import { type ItemError, Items } from './items.js'

const Key = Type.Object({ key: Type.String({ minLength: 1, maxLength: 100 }) })
const Value = Type.Object({ value: Type.String() })
const Item = Type.Object({ ...Key.properties, ...Value.properties })

const errors = defineErrors<ItemError>({
  NoSuchKey: 404,
  KeysTaken: ({ keys }) => conflict('Some keys are taken, so nothing was added', { keys }),
})

export async function buildApp(token: string): Promise<FastifyInstance> {
  const items = new Items()
  const app = Fastify().withTypeProvider<Okapi<ItemError>>()
  await app.register(okapi, { result: { errors } })

  const needsToken = bearerToken(token)

  // Okapi holds this against `If-Match` and `If-None-Match` before a handler runs.
  const conditional = ({ params }: FastifyRequest<{ Params: { key: string } }>) => {
    const item = items.get(params.key)
    return item && { etag: item.version }
  }

  // The server keeps an answer until a write purges it. With a `maxAge` of 0, clients ask each time.
  const cache = publicCache(0, { sMaxAge: '1m', tags: ['items'] })
  const invalidates = ['items']

  app.get(
    '/items',
    {
      schema: {
        querystring: Type.Object({ prefix: Type.String({ default: '' }) }),
        response: { 200: Type.Array(Item) },
      },
      config: { cache },
    },
    ({ query }) => ok(items.list(query.prefix)),
  )

  app.get(
    '/items/:key',
    { schema: { params: Key, response: { 200: Item } }, config: { cache, conditional } },
    ({ params }) => ok(items.get(params.key)),
  )

  app.put(
    '/items/:key',
    {
      onRequest: needsToken,
      schema: { params: Key, body: Value },
      config: { conditional, invalidates },
    },
    ({ params: { key }, body: { value }, headers }) => {
      // `conditional` has refused a stale `If-Match`. This refuses to overwrite without one.
      if (items.get(key) && !headers['if-match']) {
        return problem(428, { detail: 'Send the ETag that you read in If-Match' })
      }
      const { isNew, version } = items.put({ key, value })
      return respond(isNew ? 201 : 200, { key, value }, { etag: `"${version}"` })
    },
  )

  app.post(
    '/items',
    {
      onRequest: needsToken,
      schema: { body: Type.Array(Item, { maxItems: 1000 }), response: { 201: Type.Array(Item) } },
      config: { invalidates },
    },
    ({ body }) => items.addAll(body).map((added) => respond(201, added)),
  )

  app.delete(
    '/items/:key',
    { onRequest: needsToken, schema: { params: Key }, config: { conditional, invalidates } },
    ({ params }) => items.delete(params.key),
  )

  app.delete('/items', { onRequest: needsToken, config: { invalidates } }, () => {
    items.purge()
    return noContent()
  })

  return app
}
