import type {
  FastifyInstance,
  onRequestHookHandler,
  onResponseHookHandler,
  RouteHandlerMethod,
  RouteOptions,
} from 'fastify'
import {
  addHandlerStep,
  appendHookLast,
  installErrorHandler,
  type OptionPath,
  prependHook,
} from '#core/internal'
import { resolveRouteOptions, type Settings } from './options.js'
import { ensureRecording, fileLifetimeOf, routeSettings } from './recording/request-state.js'

/** Prepares a route. One that does not opt in gets no hook and no handler step. */
export function prepareRoute(
  route: RouteOptions,
  inherited: Settings,
  at: OptionPath,
  scope: FastifyInstance,
): void {
  const settings = resolveRouteOptions(route.config?.replayBody, at.child('replayBody'), inherited)
  routeSettings.set(route, settings)
  // Any route may read the body in `onRequest`, and that read may throw a problem.
  installErrorHandler(route)
  if (!settings.isOptedIn) return
  prependHook(route, 'onRequest', keepBody)
  addHandlerStep(route, 'replay-body', trackHandler)
  appendHookLast(scope, route, 'onResponse', releaseBody)
}

/** Replaces `request.raw`, so that Fastify's parser reads the body through the recording. */
const keepBody: onRequestHookHandler = (request, reply, done) => {
  const recording = ensureRecording(request, reply)
  recording?.proxyRequest()
  done(recording?.failure)
}

/** A handler may outlive its response, and the temporary file must stay open until it returns. */
function trackHandler(next: RouteHandlerMethod): RouteHandlerMethod {
  return function keepFileOpen(request, reply) {
    const lifetime = fileLifetimeOf(request)
    if (!lifetime) return next.call(this, request, reply)
    return lifetime.runHandler(reply, () => next.call(this, request, reply))
  }
}

/** This is the route's last `onResponse` hook, so no later hook can need the temporary file. */
const releaseBody: onResponseHookHandler = (request, reply, done) => {
  fileLifetimeOf(request)?.onHooksDone(reply)
  done()
}
