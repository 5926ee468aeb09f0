// From whatever was given to `reply.send` to the payload that Fastify gets. Every payload of the
// scope comes through here, whether from a handler, a hook or an error handler.
import type { FastifyReply } from 'fastify'
import { Ok, ok } from 'neverthrow'
import { isProblem, notFound, type Problem } from '#core'
import {
  HANDLED,
  hasFailed,
  isRead,
  isWebResponse,
  type PayloadResolver,
  routeContext,
  routeName,
  sendProblem,
  toError,
} from '#core/internal'
import { ResultAsData, ResultsDisabled } from '../errors.js'
import { negotiateText } from '../negotiation/negotiate.js'
import { problemOfErr } from '../problems/to-problem.js'
import { reportIfUnexpected } from '../problems/unexpected.js'
import { isResponseValue, kSend } from '../response-value.js'
import {
  holdsErr,
  isData,
  isListOfResults,
  isObjectLiteral,
  type ResultAdapter,
  type Unwrapped,
  unwrap,
} from '../unwrap.js'
import { isSentAsItIs, sendBody, sendResponseHead, withoutPipe } from './body.js'
import { collectionAsJson, isCollection } from './collections.js'
import { closeOnDisconnect } from './disconnects.js'
import { resolveError, resolveOnUnknownUrl } from './errors.js'
import { isAsyncIterable, isBlob, isSentAsStream, rejectIfEmpty } from './not-json.js'
import { defer, isPending } from './pending.js'
import { warnIfUndeclared } from './undeclared-status.js'

type Adapters = readonly ResultAdapter[]

export function createResolver(adapters: Adapters): PayloadResolver {
  return function resolvePayload(payload) {
    const plain =
      adapters.length === 0 && !hasFailed(this) ? resolvePlain(this, payload) : undefined
    if (plain !== undefined) return plain
    if (payload instanceof Error) return resolveError(this, payload)
    // JavaScript can throw values that are not errors.
    if (hasFailed(this) && resolveOnUnknownUrl(this, payload) === HANDLED) return HANDLED
    return resolve(this, payload, adapters)
  }
}

/**
 * A shortcut through `resolve` for the two commonest payloads: a plain object, and an Ok of one.
 * Returns `undefined` for anything that needs more steps.
 */
function resolvePlain(reply: FastifyReply, payload: unknown): unknown {
  const isOk = payload instanceof Ok
  const value: unknown = isOk ? payload.value : payload
  if (!isObjectLiteral(value) || isAsyncIterable(value)) return undefined
  if (!isOk) return value
  const isSentUnchanged = !reply.sent && !isOptedOut(reply) && isSentAsItIs(reply)
  if (!isSentUnchanged || isPending(reply, value)) return undefined
  warnIfUndeclared(reply, value)
  return value
}

function resolve(reply: FastifyReply, payload: unknown, adapters: Adapters): unknown {
  if (typeof payload === 'string') return negotiateText(reply, payload) ? HANDLED : payload
  if (typeof payload !== 'object' || payload === null) return payload

  const unwrapped = unwrap(payload, adapters)
  if (unwrapped !== undefined) return resolveResult(reply, unwrapped, payload, adapters)
  if (isAsyncIterable(payload) && isSerializedHere(reply, payload)) {
    if (isSentAsStream(payload)) closeOnDisconnect(reply)
    else rejectIfEmpty(reply, payload)
  }
  if (!isData(payload)) return resolveInstance(reply, payload)
  if (isListOfResults(payload) && !isOptedOut(reply)) {
    throw new ResultAsData(routeName(reply.request.routeOptions))
  }
  return payload
}

function resolveResult(
  reply: FastifyReply,
  { kind, value }: Unwrapped,
  result: object,
  adapters: Adapters,
): unknown {
  // Fastify warns that the reply was already sent, and its status stays as it is for the log.
  if (reply.sent) return result
  if (isOptedOut(reply)) {
    // Fastify would take an Effect value for a stream.
    if (kind === 'ok' && !('pipe' in result) && !holdsErr(value, adapters)) return result
    throw new ResultsDisabled(routeName(reply.request.routeOptions))
  }
  if (kind === 'defect') return toError(value)
  if (kind !== 'err') return resolveOk(reply, value, adapters)
  return reportIfUnexpected(reply, value) ?? respondWith(reply, problemOfErr(value, reply), value)
}

/** Resolves the value of an Ok or a Some. A None has the value `null`. */
function resolveOk(reply: FastifyReply, value: unknown, adapters: Adapters): unknown {
  if (value === null || (value === undefined && isRead(reply.request.method))) {
    return respondWith(reply, notFound())
  }
  if (value instanceof Error) {
    return isProblem(value) ? respondWith(reply, value) : resolveError(reply, value)
  }
  if (isPending(reply, value)) {
    defer(reply, value, (resolved) => reply.send(ok(resolved)))
    return HANDLED
  }
  if (value === undefined && reply.statusCode === 200) reply.code(204)
  warnIfUndeclared(reply, value)
  if (isSentAsItIs(reply)) return resolve(reply, value, adapters)
  sendBody(reply, value)
  return HANDLED
}

/** Resolves an object that is neither plain data nor a Result. */
function resolveInstance(reply: FastifyReply, payload: object): unknown {
  if (payload instanceof BlobAsData) return payload.blob
  if (reply.sent) return payload
  if (isResponseValue(payload)) {
    if (isOptedOut(reply)) throw new ResultsDisabled(routeName(reply.request.routeOptions))
    payload[kSend](reply)
  } else if (isPending(reply, payload)) {
    defer(reply, payload, (resolved) => reply.send(resolved))
  } else if (isWebResponse(payload) && !isOptedOut(reply)) {
    closeOnDisconnect(reply)
    if (reply.request.method !== 'HEAD') return payload
    sendResponseHead(reply, payload)
  } else if (isBlob(payload) && !isOptedOut(reply)) {
    resolveBlob(reply, payload)
  } else {
    return isCollection(payload) && !isOptedOut(reply)
      ? collectionAsJson(reply, payload)
      : withoutPipe(payload)
  }
  return HANDLED
}

/** Marks a blob whose fields the response schema asks for, so that it is passed on to Fastify. */
class BlobAsData {
  readonly blob: Blob

  constructor(blob: Blob) {
    this.blob = blob
  }
}

function resolveBlob(reply: FastifyReply, blob: Blob): void {
  defer(reply, import('./blob.js'), ({ isDescribedAsObject, sendBlob }) => {
    if (isDescribedAsObject(reply, blob)) reply.send(new BlobAsData(blob))
    else sendBlob(reply, blob)
  })
}

/** Some query builders are both a promise and an async iterable. They are awaited. */
function isSerializedHere(reply: FastifyReply, payload: object): boolean {
  return !reply.sent && !isOptedOut(reply) && !isPending(reply, payload)
}

function respondWith(reply: FastifyReply, problem: Problem, cause?: unknown): typeof HANDLED {
  sendProblem(reply, problem, cause)
  return HANDLED
}

function isOptedOut(reply: FastifyReply): boolean {
  return routeContext(reply.request).config.result === false
}
