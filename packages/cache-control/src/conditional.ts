import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { isProblem, problem } from '#core'
import {
  addHandlerStep,
  installErrorHandler,
  isRead,
  isThenable,
  sendProblem,
} from '#core/internal'
import { hasFallback } from './response/fastify-caching-compat.js'
import { kUnchanged, type NotedReply } from './response/state.js'
import type { Extension, Plan } from './route/plan.js'
import { evaluatePreconditions } from './http/preconditions.js'
import { type Conditional, toValidators } from './route/validators.js'

/**
 * Evaluates preconditions just before the handler. As a `preHandler`, this could answer ahead of an
 * authentication hook that another plugin adds later.
 */
export function checkPreconditions(
  route: RouteOptions,
  plan: Plan,
  conditional: Conditional,
): void {
  const at = plan.at.child('conditional()')

  function proceed(
    handler: RouteOptions['handler'],
    request: FastifyRequest,
    reply: FastifyReply,
    found: unknown,
  ): unknown {
    if (isProblem(found)) return void sendProblem(reply, found)
    if (found instanceof Error) throw found
    const validators = toValidators(found, at)
    const refusal = evaluatePreconditions(request.method, request.headers, validators)
    if (refusal === 412) {
      const detail = 'The resource is not in the state that the request requires'
      return void sendProblem(reply, problem(412, { detail }))
    }
    // After a write they would describe the state that it replaced.
    if (validators && isRead(request.method)) {
      if (validators.etag) reply.header('etag', validators.etag)
      if (validators.lastModified) reply.header('last-modified', validators.lastModified)
    }
    if (refusal === 304) return sendUnchanged(reply, plan)
    return plan.extension?.lookUp
      ? plan.extension.lookUp(request, reply, handler, validators)
      : handler.call(request.server, request, reply)
  }

  addHandlerStep(route, 'preconditions', (next) => (request, reply) => {
    const found = conditional(request)
    if (!isThenable(found)) return proceed(next, request, reply, found)
    return Promise.resolve(found).then((settled) => {
      // A timeout may have answered meanwhile.
      const result = reply.sent ? undefined : proceed(next, request, reply, settled)
      // Resolving to `undefined` would make Fastify send an empty body ahead of the real one.
      return result === undefined ? reply : result
    })
  })
  installErrorHandler(route)
}

/** Joins a server-side cache to a route. Call it from an `onRoute` hook, with `planOf(route)`. */
export function extend(route: RouteOptions, plan: Plan, extension: Extension): void {
  plan.extension = extension
  const lookUp = extension.lookUp?.bind(extension)
  if (plan.conditional || !lookUp) return
  addHandlerStep(
    route,
    'output-cache',
    (next) => (request, reply) => lookUp(request, reply, next, undefined),
  )
}

function sendUnchanged(reply: NotedReply, plan: Plan): void {
  reply[kUnchanged] = true
  // @fastify/caching marks a 304 `no-store`, which makes the client drop its copy. Where its header
  // is the one that counts, it sees a 200, and the last hook sets the status.
  if (plan.outcomes || !hasFallback(reply.server)) reply.code(304)
  reply.send()
}
