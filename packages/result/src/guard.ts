import type { FastifyReply, FastifyRequest } from 'fastify'
import { isProblem, notFound } from '#core'
import { check, isThenable, OptionPath, routeName, sendProblem, toError } from '#core/internal'
import { GuardNotPassed, InvalidReturn } from './errors.js'
import { settingsIn } from './options.js'
import { problemOfErr } from './problems/to-problem.js'
import { reportIfUnexpected } from './problems/unexpected.js'
import { isResponseValue, kSend, type ResponseValue } from './response-value.js'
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

/** The value of the `ok` among what a guard's function may return. */
type ValueOf<Decision> = object extends Decision
  ? unknown
  : Decision extends Error | ResponseValue | { error: unknown; isErr(): boolean }
    ? never
    : Decision extends { value: infer T } | { right: infer T } | { success: infer T }
      ? T
      : Decision extends object
        ? never
        : undefined

/** A hook that checks a request, and keeps the value of its `ok` for the rest of that request. */
export interface Guard<Request extends FastifyRequest = FastifyRequest, Value = unknown> {
  (request: NoInfer<Input<Request>>, reply: unknown, ...rest: unknown[]): void
  /** Returns the value of the guard's `ok`. It throws if the guard has not passed on this request. */
  get(request: Pick<FastifyRequest, 'routeOptions'>): Value
}

const FN = new OptionPath('guard()', 'its argument')

/** What `decide` returns when it has sent the response. */
const ENDED = Symbol('ended')

/**
 * Makes an `onRequest`, `preParsing`, `preValidation` or `preHandler` hook from a check, sync or
 * async. `ok(…)` or nothing lets the request go on. An `err`, a None, a problem or a response value
 * ends it, as it would from a handler. Anything else, such as `false`, is a 500 and never a pass.
 *
 * @example
 * const signedIn = guard(async (request) => ok(await request.jwtVerify<User>()))
 * app.get('/orders', { onRequest: signedIn }, (request) => orders.of(signedIn.get(request).id))
 */
export function guard<
  Request extends FastifyRequest = FastifyRequest,
  Decision extends GuardResult | PromiseLike<GuardResult> = GuardResult | PromiseLike<GuardResult>,
>(fn: (request: Request) => Decision): Guard<Request, ValueOf<Awaited<Decision>>> {
  check.callback()(fn, FN)
  const kValue = Symbol('okapi.guardValue')

  function onDecision(decision: unknown, reply: FastifyReply, done: Done): void {
    if (isThenable(decision)) {
      decision.then(
        (resolved) => onDecision(resolved, reply, done),
        (error) => onThrow(error, reply, done),
      )
      return
    }
    let value: unknown
    try {
      value = decision === undefined ? undefined : decide(decision, reply, false)
    } catch (error) {
      return done(toError(error))
    }
    if (value === ENDED) return
    Reflect.set(reply.request, kValue, value)
    done()
  }

  function onThrow(thrown: unknown, reply: FastifyReply, done: Done): void {
    if (isErr(thrown, [])) onDecision(thrown, reply, done)
    else done(toError(thrown))
  }

  // In callback style, a rejection stops the request even while an async `onSend` delays the response.
  function guardHook(request: unknown, reply: unknown, ...rest: unknown[]): void {
    // Whatever the signature asks for, Fastify calls a hook with its request and its reply.
    // It passes `done` last: in `preParsing`, after the payload.
    const done = rest.at(-1) as Done
    let decision: unknown
    try {
      decision = fn(request as Request)
    } catch (error) {
      return onThrow(error, reply as FastifyReply, done)
    }
    onDecision(decision, reply as FastifyReply, done)
  }

  function get(request: Pick<FastifyRequest, 'routeOptions'>): ValueOf<Awaited<Decision>> {
    if (!(kValue in request)) throw new GuardNotPassed(routeName(request.routeOptions))
    return Reflect.get(request, kValue) as ValueOf<Awaited<Decision>>
  }
  return Object.assign(guardHook, { get })
}

/** Returns the value of the guard's `ok`, or sends the response and returns `ENDED`. */
function decide(decision: unknown, reply: FastifyReply, insideOk: boolean): unknown {
  if (isProblem(decision)) {
    sendProblem(reply, decision)
    return ENDED
  }
  if (isResponseValue(decision)) {
    decision[kSend](reply)
    return ENDED
  }
  if (decision instanceof Error) throw decision
  const unwrapped = unwrap(decision, settingsIn(reply.server).adapters)
  if (!unwrapped) {
    // A promise inside `ok` is a check that nobody waited for.
    if (insideOk && !isThenable(decision)) return decision
    const owner = `A guard of ${routeName(reply.request.routeOptions)}`
    throw new InvalidReturn(owner, 'a Result, a problem or undefined')
  }
  const { kind, value } = unwrapped
  if (kind === 'ok') return decide(value, reply, true)
  if (kind === 'defect') throw value
  if (kind === 'none') {
    sendProblem(reply, notFound())
    return ENDED
  }
  const reported = reportIfUnexpected(reply, value)
  if (reported) throw reported
  sendProblem(reply, problemOfErr(value, reply), value)
  return ENDED
}
