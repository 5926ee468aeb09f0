import type { FastifyInstance, RouteOptions } from 'fastify'
import { answerErrors, isDocumented, type Setting } from '#core/internal'
import { describeRoute } from './description.js'
import { problemOfThrown } from './failure.js'
import { returningFailures } from './handler.js'
import { negotiate } from './negotiation.js'
import { type Settings, settleRoute } from './options.js'

/** Prepares one route. Gives the step that documents it once the app is ready, if it needs one. */
export function prepareRoute(
  route: RouteOptions,
  settings: Settings,
  at: Setting,
  scope: FastifyInstance,
): (() => void) | undefined {
  const own = settleRoute({ ...route.config }, at)
  if (own.result === false) return undefined
  const produces = own.produces === false ? [] : (own.produces ?? settings.produces)
  route.handler = returningFailures(route.handler, settings.adapters)
  answerErrors(route, settings.handleThrown ? problemOfThrown : undefined)
  negotiate(scope, route, produces)

  if (!own.errors && produces.length === 0) return undefined
  return () => {
    if (isDocumented(scope)) describeRoute(route, own.errors || {}, produces)
  }
}
