import type { FastifyReply, FastifyRequest } from 'fastify'
import { routeName } from '#core/internal'
import { BodyConsumed } from './errors.js'
import { type Callback, Recording } from './recording.js'
import { isTaken } from './source.js'

/** A request's recording. */
export const kRecording = Symbol.for('okapi.replay-body.recording')

/** A route's settled `limit`, in its `config`. */
export const kLimit = Symbol.for('okapi.replay-body.limit')

type Recorded = FastifyRequest & { [kRecording]?: Recording }

/**
 * The request's one recording, or `undefined` if something else got to the body first.
 * `scopeLimit` is for a route that the plugin never saw, such as a not-found handler.
 */
export function recordingOf(
  request: Recorded,
  reply: FastifyReply | undefined,
  scopeLimit?: number,
): Recording | undefined {
  let recording = request[kRecording]
  if (!recording) {
    if (isTaken(request.raw)) return undefined
    const { config, bodyLimit } = request.routeOptions
    recording = new Recording(request, Reflect.get(config, kLimit) ?? scopeLimit ?? bodyLimit)
    request[kRecording] = recording
  }
  recording.reply ??= reply
  return recording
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
  if (recording) recording.whole(callback)
  else callback(consumed(request), undefined)
}
