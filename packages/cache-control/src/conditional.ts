import type { FastifyReply, FastifyRequest, RouteHandlerMethod, RouteOptions } from 'fastify'
import { isProblem, problem } from '#core'
import {
  addHandlerStep,
  installErrorHandler,
  isRead,
  isThenable,
  type RouteRecord,
  routeRecord,
  sendProblem,
} from '#core/internal'
import { evaluatePreconditions, isWrite } from './http/preconditions.js'
import { withBoundTagsAccepted } from './keyed.js'
import { hasFastifyCaching } from './response/fastify-caching-compat.js'
import { controlState } from './response/state.js'
import type { Plan } from './route/plan.js'
import { type Conditional, toValidators } from './route/validators.js'

/**
 * Evaluates preconditions just before the handler. As a `preHandler`, this could answer ahead of an
 * authentication hook that another plugin adds later.
 */
export function checkPreconditions(route: RouteOptions, plan: Plan, requireIfMatch: boolean): void {
  const { conditional } = plan
  addHandlerStep(route, 'preconditions', (handler) => {
    const evaluating = conditional
      ? withConditional(handler, routeRecord(route), plan, conditional)
      : handler
    const next = requireIfMatch ? withRequiredIfMatch(evaluating) : evaluating
    return plan.key ? next : withBoundTagsAccepted(next)
  })
  installErrorHandler(route)
}

/** RFC 6585 §3. */
function withRequiredIfMatch(next: RouteHandlerMethod): RouteHandlerMethod {
  return (request, reply) => {
    if (request.headers['if-match'] || !isWrite(request.method)) {
      return next.call(request.server, request, reply)
    }
    const detail = "Send the resource's current ETag in If-Match"
    return void sendProblem(reply, problem(428, { detail }))
  }
}

function withConditional(
  next: RouteHandlerMethod,
  record: RouteRecord,
  plan: Plan,
  conditional: Conditional,
): RouteHandlerMethod {
  const at = plan.at.child('conditional()')

  function proceed(request: FastifyRequest, reply: FastifyReply, found: unknown): unknown {
    if (isProblem(found)) return void sendProblem(reply, found)
    if (found instanceof Error) throw found
    const validators = toValidators(found, at)
    const status = evaluatePreconditions(request.method, request.headers, validators)
    if (status === 412) {
      const detail = 'The resource is not in the state that the request requires'
      return void sendProblem(reply, problem(412, { detail }))
    }
    // A write does not send them, because they describe the state that it replaces.
    if (validators && isRead(request.method)) {
      if (validators.etag) reply.header('etag', validators.etag)
      if (validators.lastModified) reply.header('last-modified', validators.lastModified)
    }
    if (status === 304) return sendNotModified(reply, plan)
    controlState(reply).validators = validators
    return next.call(request.server, request, reply)
  }

  return (request, reply) => {
    const found = conditional(request, { mediaType: record.chooseMediaType?.(request) })
    if (!isThenable(found)) return proceed(request, reply, found)
    return Promise.resolve(found).then((resolved) => {
      // A timeout may have answered meanwhile.
      const result = reply.sent ? undefined : proceed(request, reply, resolved)
      // Resolving to `undefined` would make Fastify send an empty body ahead of the real one.
      return result === undefined ? reply : result
    })
  }
}

function sendNotModified(reply: FastifyReply, plan: Plan): void {
  controlState(reply).isNotModified = true
  // @fastify/caching marks a 304 `no-store`, which makes the client drop its copy. On a route
  // without a policy its header is the one that is sent, so it is shown a 200, and Okapi's last
  // hook sets the status.
  if (plan.policies || !hasFastifyCaching(reply.server)) reply.code(304)
  reply.send()
}
