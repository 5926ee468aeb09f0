import type {
  FastifyInstance,
  FastifyReply,
  preSerializationHookHandler,
  RouteOptions,
} from 'fastify'
import Negotiator from 'negotiator'
import { problem } from '#core'
import {
  addVary,
  appendHookLast,
  asFinal,
  isRead,
  isThenable,
  noteOnRoute,
  prependHook,
  sendProblem,
  toError,
  whileSending,
} from '#core/internal'
import { sendError } from './deferral.js'
import { hasFailed } from './error-chain.js'
import { InvalidReturn } from './errors.js'
import type { Representation } from './renderers.js'
import { toJson } from './schema-filter.js'

type Offers = readonly Representation[]

const kOffers = Symbol.for('okapi.result.offers')

/** What Fastify sets for a value when the handler has set no type. */
const DEFAULT_TYPE = 'application/json; charset=utf-8'

/** Makes a route send its values in one of `offers`. A route of JSON alone gets no hook. */
export function negotiate(scope: FastifyInstance, route: RouteOptions, offers: Offers): void {
  if (offers.every(isStockJson)) return
  noteOnRoute(route, kOffers, offers)

  if (offers.length > 1) {
    prependHook(route, 'preHandler', function checkAccept(request, reply, done) {
      // Set this early, so that a 304 which never reaches a renderer has it too.
      addVary(reply, 'Accept')
      // A write is refused before it has any effect. A read may yet give a file or a redirect.
      if (isRead(request.method) || choose(offers, request.headers.accept)) done()
      else refuse(reply, offers)
    })
  }

  // Last, so that renderers see what the route's other hooks have made of the value.
  appendHookLast(
    scope,
    route,
    'preSerialization',
    asFinal<preSerializationHookHandler>(function renderValue(_request, reply, value, done) {
      if (reply.getHeader('content-type') !== DEFAULT_TYPE || hasFailed(reply))
        return done(null, value)
      const chosen = select(reply, offers)
      if (!chosen) return
      if (isStockJson(chosen)) return done(null, value)
      render(reply, chosen, value, done, (body) => {
        serializeOnceAs(reply, body)
        done(null, value)
      })
    }),
  )
}

/** Renders a string, which Fastify sends without `preSerialization`. Gives `true` if it took it. */
export function negotiateText(reply: FastifyReply, value: string): boolean {
  if (reply.hasHeader('content-type')) return false
  const offers: Offers | undefined = Reflect.get(reply.request.routeOptions.config, kOffers)
  if (!offers || reply.sent || hasFailed(reply)) return false
  const chosen = select(reply, offers)
  if (chosen) {
    render(
      reply,
      chosen,
      value,
      (error) => sendError(reply, error),
      (body) => reply.send(body),
    )
  }
  return true
}

function isStockJson(offer: Representation): boolean {
  return offer.contentType === DEFAULT_TYPE && !offer.fromJson
}

/** The best offer by RFC 9110 §12.5.1, if any is acceptable. */
function choose(offers: Offers, accept: string | undefined): Representation | undefined {
  if (offers.length === 1 || !accept || accept === '*/*') return offers[0]
  const types = offers.map((offer) => offer.contentType)
  const best = new Negotiator({ headers: { accept } }).mediaType(types)
  return offers.find((offer) => offer.contentType === best)
}

/** Chooses for a reply, or sends the 406. That never replaces an error status. */
function select(reply: FastifyReply, offers: Offers): Representation | undefined {
  if (offers.length > 1) addVary(reply, 'Accept')
  const fallback = reply.statusCode >= 400 ? offers[0] : undefined
  const chosen = choose(offers, reply.request.headers.accept) ?? fallback
  if (!chosen) refuse(reply, offers)
  return chosen
}

function refuse(reply: FastifyReply, offers: Offers): void {
  const available = offers.map((offer) => offer.essence).join(', ')
  sendProblem(reply, problem(406, { detail: `This resource is available as ${available}` }))
}

function render(
  reply: FastifyReply,
  { essence, contentType, fromJson }: Representation,
  value: unknown,
  fail: (error: Error) => void,
  deliver: (body: string | Buffer) => void,
): void {
  const finish = (body: unknown): void => {
    // A renderer that returns `reply.view(…)` has sent the response itself.
    if (reply.sent) return
    if (typeof body === 'string') deliver(body)
    else if (body instanceof Uint8Array)
      deliver(Buffer.from(body.buffer, body.byteOffset, body.length))
    else fail(new InvalidReturn(`The renderer of ${essence}`, 'a string or bytes'))
  }
  let body: unknown
  try {
    const json = toJson(reply, value, essence)
    reply.type(contentType)
    body = fromJson ? fromJson(json, reply) : json
  } catch (error) {
    fail(toError(error))
    return
  }
  if (!isThenable(body)) finish(body)
  else
    whileSending(reply, body)
      .then(finish)
      .catch((error) => fail(toError(error)))
}

/** Only once: if a later hook fails, the error's body must not be replaced by this one. */
function serializeOnceAs(reply: FastifyReply, body: string | Buffer): void {
  reply.serializer(() => {
    // Fastify takes `null` for no serializer, and bytes from one, though its types say neither.
    reply.serializer(null as never)
    return body as string
  })
}
