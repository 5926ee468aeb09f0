import Fastify, { type FastifyContextConfig, type FastifyRequest } from 'fastify'
import cacheControl, {
  fromHeaders,
  noCache,
  noStore,
  privateCache,
  publicCache,
  serverCache,
} from 'fastify-okapi/cache-control'

type BookRequest = FastifyRequest<{ Params: { id: string } }>

const app = Fastify()
await app.register(cacheControl, { default: noCache, ignoreCookies: ['theme'] })
app.get('/', { config: { cache: publicCache('10s', { vary: ['Origin'] }) } }, () => 'body')

export const accepted: FastifyContextConfig[] = [
  { cache: false },
  { cache: { ok: publicCache(1), error: noCache, 404: () => privateCache('1m') } },
  { cache: (request, reply) => (request.url && reply.statusCode ? noCache : noStore) },
  { cache: fromHeaders({ tags: (request: BookRequest) => [request.params.id] }) },
  { cache: serverCache('1m', { key: (request: BookRequest) => [request.params.id, 7] }) },
  { cache: serverCache('1m', { key: (request) => request.headers.authorization, maxAge: 5 }) },
  { conditional: async (request: BookRequest) => ({ etag: request.params.id }) },
  { conditional: () => undefined },
]

// @ts-expect-error not a duration
publicCache('soon')
// @ts-expect-error shared caches never hold it
privateCache(1, { sMaxAge: 1 })
// @ts-expect-error a key cannot be awaited
serverCache(1, { key: async () => 'acme' })
// @ts-expect-error a key cannot be an object
serverCache(1, { key: (request) => request.headers })
// @ts-expect-error the directives are the handler's
fromHeaders({ immutable: true })

export const refused: FastifyContextConfig[] = [
  // @ts-expect-error not a policy
  { cache: 'no-store' },
  // @ts-expect-error not called
  { cache: publicCache },
  // @ts-expect-error not an outcome
  { cache: { ok: noCache, eror: noStore } },
  // @ts-expect-error not validators
  { conditional: () => 'v1' },
]
