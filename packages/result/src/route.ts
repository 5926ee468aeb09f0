import type { FastifyInstance, RouteOptions } from 'fastify'
import {
  addHandlerStep,
  asRecord,
  installErrorHandler,
  isDocumented,
  type OptionPath,
} from '#core/internal'
import { documentedErrorsIn } from './documented-errors.js'
import { resultStep } from './handler-step.js'
import { negotiate } from './negotiation/negotiate.js'
import { describeRoute } from './openapi.js'
import { resolveRouteOptions, type Settings } from './options.js'
import { responder } from './problems/to-problem.js'

/** Prepares one route. Returns the step that documents it once the app is ready, if it needs one. */
export function prepareRoute(
  route: RouteOptions,
  settings: Settings,
  at: OptionPath,
  scope: FastifyInstance,
): (() => void) | undefined {
  const own = resolveRouteOptions({ ...route.config }, at)
  if (own.result === false) return undefined
  const produces = own.produces === false ? [] : (own.produces ?? settings.produces)
  // The handler of a WebSocket route is given a socket, and sends no response.
  if (!asRecord(route).websocket) addHandlerStep(route, 'result', resultStep(settings.adapters))
  installErrorHandler(route, settings.handleThrown ? responder : undefined)
  negotiate(scope, route, produces)

  const documented = own.errors ?? documentedErrorsIn(scope)
  const { problemSchema } = settings
  if (!documented && produces.length === 0 && !problemSchema) return undefined
  return () => {
    if (isDocumented(scope)) describeRoute(route, documented || {}, produces, problemSchema)
  }
}
