import type { FastifyReply, FastifyRequest } from 'fastify'
import { defineRouteData, type RouteData } from '#core/internal'
import type { TempFileLifetime } from '#core/temp-files'
import { BodyConsumed, routeError } from '../errors.js'
import type { Settings } from '../options.js'
import { bodyReadByHost, isConsumed } from '../raw-request.js'
import { type Callback, Recording } from './recording.js'

/**
 * The key of a request's recording, which holds all of this package's state for the request. It is
 * not a decorator, since Fastify would then write it to every request of every route.
 */
const kRecording = Symbol.for('okapi.replay-body.recording')

/** Each route's resolved options. */
export const routeSettings: RouteData<Settings> = defineRouteData('replay-body')

type RecordedRequest = FastifyRequest & { [kRecording]?: Recording }

/**
 * Returns the request's recording, and creates it on the first call. Returns `undefined` if other
 * code has already consumed the body. `scopeSettings` applies to a route that `onRoute` never saw,
 * such as a not-found handler.
 */
export function ensureRecording(
  request: RecordedRequest,
  reply: FastifyReply | undefined,
  scopeSettings?: Settings,
): Recording | undefined {
  let recording = request[kRecording]
  if (!recording) {
    if (isConsumed(request.raw) && !bodyReadByHost(request.raw)) return undefined
    const { config, bodyLimit } = request.routeOptions
    const settings = routeSettings.get(config) ?? scopeSettings
    recording = new Recording(request, settings?.limit ?? bodyLimit, settings)
    request[kRecording] = recording
  }
  if (reply) recording.attachReply(reply)
  return recording
}

/** Returns `undefined` unless the request's body may need a temporary file. */
export function fileLifetimeOf(request: RecordedRequest): TempFileLifetime | undefined {
  return request[kRecording]?.fileLifetime
}

/**
 * Reads the whole body for an `onRequest` hook. It works without the plugin.
 *
 * The hook must not let the request continue before `callback` runs, and must not change the
 * buffer, which the parser receives too. These rules let an HTTP/1 body be read without a promise,
 * a second stream or a copy.
 */
export function holdForBody(
  request: FastifyRequest,
  reply: FastifyReply,
  callback: Callback<Buffer>,
): void {
  const recording = ensureRecording(request, reply)
  // A file would save nothing, since the caller needs all of the body in memory.
  recording?.fileLifetime?.disable()
  if (recording) recording.readAll(callback)
  else callback(routeError(BodyConsumed, request), undefined)
}
