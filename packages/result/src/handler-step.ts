import type { FastifyReply } from 'fastify'
import { err, Ok } from 'neverthrow'
import { isProblem } from '#core'
import { failureOf, type HandlerStep, MappedPromise, toError } from '#core/internal'
import { reportIfUnexpected } from './problems/unexpected.js'
import { isPending } from './send/pending.js'
import { isErr, isObjectLiteral, type ResultAdapter, unwrap } from './unwrap.js'

/**
 * Sorts a handler's failures by whether they were expected, since Fastify sorts them by whether they
 * were thrown. An expected one is returned as an `err`. An unexpected one is thrown, which is the
 * only way to reach the diagnostics channel that tracers listen to.
 */
export function resultStep(adapters: readonly ResultAdapter[]): HandlerStep {
  function onReturn(value: unknown, reply: FastifyReply): unknown {
    if (value instanceof Ok || (adapters.length === 0 && isObjectLiteral(value))) return value
    // A problem is an `Error`, so Fastify would take a returned one for a thrown one.
    if (value instanceof Error) return isProblem(value) ? err(value) : value
    const unwrapped = unwrap(value, adapters)
    if (unwrapped === undefined || unwrapped.kind === 'ok' || reply.sent) return value
    if (unwrapped.kind === 'defect') throw toError(unwrapped.value)
    const reported = unwrapped.kind === 'err' && reportIfUnexpected(reply, unwrapped.value)
    if (reported) throw reported
    return value
  }

  function onThrow(thrown: unknown, reply: FastifyReply): unknown {
    if (isErr(thrown, adapters)) return onReturn(thrown, reply)

    const failure = failureOf(reply)
    failure.isFromHandler = true
    failure.statusBefore = reply.statusCode
    // Fastify passes it to `reply.send`, where it would be taken for a value and rendered.
    if (typeof thrown === 'string') failure.sendCount++
    throw thrown
  }

  const mapper = { onReturn, onThrow }
  return (next) =>
    function (request, reply) {
      let value: unknown
      try {
        value = next.call(this, request, reply)
      } catch (thrown) {
        return onThrow(thrown, reply)
      }
      if (!isPending(reply, value)) return onReturn(value, reply)
      return new MappedPromise(value, mapper, reply)
    }
}
