import type { FastifyReply, FastifyRequest } from 'fastify'
import { defineRouteData, type RouteData, routeName } from '#core/internal'
import type { Callback } from './callback.js'
import { BodyConsumed } from './errors.js'
import type { Lease } from './lease.js'
import type { Settings } from './options.js'
import { Recording } from './recording.js'
import { bodyReadByHost, isTaken } from './source.js'

/** A request's recording. */
export const kRecording = Symbol.for('okapi.replay-body.recording')

/** A route's settled options, in its `config`. */
export const routeSettings: RouteData<Settings> = defineRouteData('replay-body')

type Recorded = FastifyRequest & { [kRecording]?: Recording }

/**
 * The request's one recording, or `undefined` if something else got to the body first.
 * `scope` is for a route that the plugin never saw, such as a not-found handler.
 */
export function recordingOf(
  request: Recorded,
  reply: FastifyReply | undefined,
  scope?: Settings,
): Recording | undefined {
  let recording = request[kRecording]
  if (!recording) {
    if (isTaken(request.raw) && !bodyReadByHost(request.raw)) return undefined
    const { config, bodyLimit } = request.routeOptions
    const settings = routeSettings.get(config) ?? scope
    recording = new Recording(request, settings?.limit ?? bodyLimit, settings)
    request[kRecording] = recording
  }
  if (reply) recording.watch(reply)
  return recording
}

/** The request's lease, if its body is one that may need a file. */
export function leaseOf(request: Recorded): Lease | undefined {
  return request[kRecording]?.lease
}

export function consumed(request: FastifyRequest): Error {
  return new BodyConsumed(routeName(request.routeOptions))
}

/**
 * Waits for the whole body, for an `onRequest` hook that needs no plugin to be registered.
 *
 * The hook must not let the request go on before `callback` runs, and must not change the buffer,
 * which the parser is given too. In return an HTTP/1 body costs no promise, stream or copy.
 */
export function holdForBody(
  request: FastifyRequest,
  reply: FastifyReply,
  callback: Callback<Buffer>,
): void {
  const recording = recordingOf(request, reply)
  // A file would save nothing, since the caller needs all of the body in memory.
  recording?.lease?.decline()
  if (recording) recording.whole(callback)
  else callback(consumed(request), undefined)
}
