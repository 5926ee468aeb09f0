import type {
  FastifyInstance,
  FastifyReply,
  preSerializationHookHandler,
  RouteOptions,
} from 'fastify'
import { problem } from '#core'
import {
  addVary,
  appendHookLast,
  asFinal,
  defineRouteData,
  hasFailed,
  isRead,
  prependHook,
  routeContext,
  routeRecord,
  sendError,
  sendProblem,
} from '#core/internal'
import lazy from '../lazy-dependencies.cjs'
import { JSON_TYPE } from '../media-type.js'
import { render, serializeOnceAs } from './render.js'
import type { Representation } from './renderers.js'

type Offers = readonly Representation[]

const routeOffers = defineRouteData<Offers>('result')

/** Makes a route send its values in one of `offers`. A route of JSON alone gets no hook. */
export function negotiate(scope: FastifyInstance, route: RouteOptions, offers: Offers): void {
  if (offers.length === 0) return
  routeRecord(route).chooseMediaType = ({ headers }) => choose(offers, headers.accept)?.essence
  if (offers.every(isStockJson)) return
  routeOffers.set(route, offers)

  if (offers.length > 1) {
    prependHook(route, 'preHandler', function checkAccept(request, reply, done) {
      // Set this early, so that a 304 which never reaches a renderer has it too.
      addVary(reply, 'Accept')
      // A write is rejected before it has any effect. A read may still return a file or a redirect.
      if (isRead(request.method) || choose(offers, request.headers.accept)) done()
      else sendNotAcceptable(reply, offers)
    })
  }

  // Last, so that renderers see what the route's other hooks have made of the value.
  appendHookLast(
    scope,
    route,
    'preSerialization',
    asFinal<preSerializationHookHandler>(function renderValue(_request, reply, value, done) {
      const hasOwnType = reply.getHeader('content-type') !== JSON_TYPE
      if (hasOwnType || hasFailed(reply)) return done(null, value)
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

/** Renders a string, which Fastify sends without `preSerialization`. Returns whether it did. */
export function negotiateText(reply: FastifyReply, value: string): boolean {
  if (reply.hasHeader('content-type')) return false
  const offers = routeOffers.get(routeContext(reply.request).config)
  if (!offers || reply.sent || hasFailed(reply)) return false
  const chosen = select(reply, offers)
  if (!chosen) return true
  const fail = (error: Error): void => sendError(reply, error)
  render(reply, chosen, value, fail, (body) => reply.send(body))
  return true
}

function isStockJson(offer: Representation): boolean {
  return offer.contentType === JSON_TYPE && !offer.fromJson
}

/** The best offer by RFC 9110 §12.5.1, if any is acceptable. */
function choose(offers: Offers, accept: string | undefined): Representation | undefined {
  if (offers.length === 1 || !accept || accept === '*/*') return offers[0]
  const types = offers.map((offer) => offer.contentType)
  const best = lazy.preferredType(accept, types)
  return offers.find((offer) => offer.contentType === best)
}

/** Chooses the representation, or sends a 406. A reply with an error status gets the first offer. */
function select(reply: FastifyReply, offers: Offers): Representation | undefined {
  if (offers.length > 1) addVary(reply, 'Accept')
  const fallback = reply.statusCode >= 400 ? offers[0] : undefined
  const chosen = choose(offers, reply.request.headers.accept) ?? fallback
  if (!chosen) sendNotAcceptable(reply, offers)
  return chosen
}

function sendNotAcceptable(reply: FastifyReply, offers: Offers): void {
  const available = offers.map((offer) => offer.essence).join(', ')
  sendProblem(reply, problem(406, { detail: `This resource is available as ${available}` }))
}
