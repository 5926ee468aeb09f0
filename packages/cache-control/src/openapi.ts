import type { FastifyInstance, RouteOptions } from 'fastify'
import {
  describeProblem,
  describeRequestHeaders,
  describeResponse,
  isDocumented,
  isRead,
} from '#core/internal'
import { isWrite } from './http/preconditions.js'

const header = (description: string): object => ({ type: 'string', description })

const VALIDATORS = {
  ETag: header('The version of the resource, for If-Match and If-None-Match'),
  'Last-Modified': header('When the resource last changed'),
}

const IF_MATCH = { 'if-match': header('Proceed only if the resource has one of these ETags') }

const CONDITIONS = {
  ...IF_MATCH,
  'if-none-match': header('Proceed only if the resource has none of these ETags'),
  'if-unmodified-since': header('Proceed only if the resource has not changed since this date'),
}

const READ_CONDITIONS = {
  ...CONDITIONS,
  'if-modified-since': header('Proceed only if the resource has changed since this date'),
}

/** Shows a route's preconditions in the OpenAPI document, if the app has one. */
export function describePreconditions(
  route: RouteOptions,
  scope: FastifyInstance,
  hasConditional: boolean,
  requireIfMatch: boolean,
): void {
  const methods = [route.method].flat()
  const reads = hasConditional && methods.some(isRead)
  if (!reads && !methods.some(isWrite)) return
  // A hook that is added for the route runs after bind's, which compiles the route's schemas.
  scope.addHook('onReady', async function describeRoutePreconditions() {
    if (!isDocumented(scope)) return
    const headers = reads ? READ_CONDITIONS : hasConditional ? CONDITIONS : IF_MATCH
    // All methods of a route share one schema.
    const isRequired = requireIfMatch && methods.every(isWrite)
    describeRequestHeaders(route, headers, isRequired ? ['if-match'] : [])
    if (reads) {
      describeResponse(route, 200, VALIDATORS)
      describeResponse(route, 304, VALIDATORS, "The client's copy is current")
    }
    describeProblem(route, 412, 'The resource is not in the state that the request requires')
    if (requireIfMatch && methods.some(isWrite)) {
      describeProblem(route, 428, 'The request has no If-Match')
    }
  })
}
