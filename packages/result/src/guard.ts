import type { FastifyReply, FastifyRequest } from 'fastify'
import { isProblem, notFound } from '#core'
import { check, isThenable, OptionPath, sendProblem, toError } from '#core/internal'
import { InvalidReturn } from './errors.js'
import { settingsIn } from './options.js'
import { problemOfErr } from './problems/to-problem.js'
import { reportIfUnexpected } from './problems/unexpected.js'
import { isResponseValue, kSend } from './response-value.js'
import { isErr, unwrap } from './unwrap.js'

/** A Result of any library, a problem or a response value, or nothing. A boolean is not one. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without a `return` must fit
type GuardResult = object | undefined | void

/**
 * What a route must offer a guard. From a whole `FastifyRequest`, Fastify would infer the route's
 * generics, and those displace the types of its schemas.
 */
type Input<Request extends FastifyRequest> = Pick<Request, 'params' | 'query' | 'headers' | 'body'>

type Done = (error?: Error) => void

const FN = new OptionPath('guard()', 'its argument')

/**
 * Makes an `onRequest`, `preParsing`, `preValidation` or `preHandler` hook from a check, sync or
 * async. `ok(…)` or nothing lets the request go on. An `err`, a None, a problem or a response value
 * ends it, as it would from a handler. Anything else, such as `false`, is a 500 and never a pass.
 *
 * @example
 * const signedIn = guard((request) => (request.headers.authorization ? ok() : unauthorized()))
 * app.get('/orders', { onRequest: signedIn }, listOrders)
 */
export function guard<Request extends FastifyRequest = FastifyRequest>(
  fn: (request: Request) => GuardResult | PromiseLike<GuardResult>,
): (request: NoInfer<Input<Request>>, reply: unknown, ...rest: unknown[]) => void {
  check.callback()(fn, FN)
  // In callback style, a rejection stops the request even while an async `onSend` delays the response.
  return function guardHook(request, reply, ...rest) {
    // Whatever the signature asks for, Fastify calls a hook with its request and its reply.
    // It passes `done` last: in `preParsing`, after the payload.
    const done = rest.at(-1) as Done
    let decision: unknown
    try {
      decision = fn(request as Request)
    } catch (error) {
      return handleThrown(error, reply as FastifyReply, done)
    }
    handleDecision(decision, reply as FastifyReply, done)
  }
}

function handleDecision(decision: unknown, reply: FastifyReply, done: Done): void {
  if (isThenable(decision)) {
    decision.then(
      (resolved) => handleDecision(resolved, reply, done),
      (error) => handleThrown(error, reply, done),
    )
    return
  }
  try {
    if (decision !== undefined && endsRequest(decision, reply, false)) return
  } catch (error) {
    done(toError(error))
    return
  }
  done()
}

function handleThrown(thrown: unknown, reply: FastifyReply, done: Done): void {
  if (isErr(thrown, [])) handleDecision(thrown, reply, done)
  else done(toError(thrown))
}

/** Sends the response and returns `true`, unless the guard lets the request go on. */
function endsRequest(decision: unknown, reply: FastifyReply, insideOk: boolean): boolean {
  if (isProblem(decision)) {
    sendProblem(reply, decision)
    return true
  }
  if (isResponseValue(decision)) {
    decision[kSend](reply)
    return true
  }
  if (decision instanceof Error) throw decision
  const unwrapped = unwrap(decision, settingsIn(reply.server).adapters)
  if (!unwrapped) {
    // A promise inside `ok` is a check that nobody waited for.
    if (insideOk && !isThenable(decision)) return false
    throw new InvalidReturn('A guard', 'a Result, a problem or undefined')
  }
  if (unwrapped.kind === 'ok') return endsRequest(unwrapped.value, reply, true)
  if (unwrapped.kind === 'defect') throw unwrapped.value
  const reported = unwrapped.kind === 'err' && reportIfUnexpected(reply, unwrapped.value)
  if (reported) throw reported
  sendProblem(reply, unwrapped.kind === 'none' ? notFound() : problemOfErr(unwrapped.value, reply))
  return true
}
