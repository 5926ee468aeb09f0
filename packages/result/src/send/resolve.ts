import type { FastifyReply } from 'fastify'
import { isProblem, notFound } from '#core'
import {
  isRead,
  isThenable,
  isWebResponse,
  routeName,
  sendProblem,
  wasAnswered,
  writeProblem,
} from '#core/internal'
import { ResultAsData, ResultsDisabled } from '../errors.js'
import { negotiateText } from '../negotiation/negotiate.js'
import { settingsIn } from '../options.js'
import { problemOfErr, unexpected } from '../problems/to-problem.js'
import { isResponseValue, kSend } from '../responses/response-value.js'
import { isData, isErr, isListOfResults, type Outcome, outcomeOf } from '../unwrap.js'
import { sendBody, sendResponseHead } from './body.js'
import { countError, isUnhandledProblem } from './errors.js'
import { defer, sendError, waiting } from './pending.js'

type Send = (this: FastifyReply, payload?: unknown) => FastifyReply

/** Makes a `reply.send` that answers what Okapi knows, and hands all else to the one it shadows. */
export function createSend(): Send {
  let shadowed: { send: Send } | undefined
  return function send(payload) {
    try {
      if (answer(this, payload)) return this
    } catch (error) {
      sendError(this, error)
      return this
    }
    shadowed ??= prototypeBehind(this, send)
    return shadowed.send.call(this, payload)
  }
}

/** Finds the prototype whose `send` this one shadows: Fastify's, or another installed copy's. */
function prototypeBehind(reply: FastifyReply, send: Send): { send: Send } {
  let prototype: { send: Send } = Object.getPrototypeOf(reply)
  while (prototype.send !== send) prototype = Object.getPrototypeOf(prototype)
  while (prototype.send === send) prototype = Object.getPrototypeOf(prototype)
  return prototype
}

/** Gives `true` if it has dealt with the payload. What it unwraps goes through `send` again. */
function answer(reply: FastifyReply, payload: unknown): boolean {
  if (payload instanceof Error) return answerError(reply, payload)
  if (waiting.has(reply)) {
    if (payload !== undefined) reply.log.warn('a payload was dropped: the reply already has one')
    return true
  }
  if (typeof payload === 'string') return negotiateText(reply, payload)
  if (typeof payload !== 'object' || payload === null) return false

  const outcome = outcomeOf(payload, settingsIn(reply.server).adapters)
  if (outcome) return answerOutcome(reply, outcome, payload)
  if (!isData(payload)) return answerInstance(reply, payload)
  if (isListOfResults(payload) && !isOptedOut(reply)) {
    throw new ResultAsData(routeName(reply.request.routeOptions))
  }
  return false
}

function answerError(reply: FastifyReply, error: Error): boolean {
  waiting.delete(reply)
  // Sending the problem has failed in its turn, and Fastify's last resort would send this message.
  if (wasAnswered(reply) && !reply.sent && !reply.raw.headersSent) {
    writeProblem(reply, unexpected(error, reply.request, 500))
    return true
  }
  const unhandled = isUnhandledProblem(error, reply)
  if (unhandled) sendProblem(reply, error)
  else countError(reply)
  return unhandled
}

function answerOutcome(reply: FastifyReply, { kind, value }: Outcome, given: object): boolean {
  // Fastify's own warning says so, and the status that was sent stays as it is for the log.
  if (reply.sent) return false
  if (isOptedOut(reply)) {
    // Fastify would take an Effect value for a stream.
    const isPlain = kind === 'ok' && !('pipe' in given)
    if (isPlain && !isErr(value, settingsIn(reply.server).adapters)) return false
    throw new ResultsDisabled(routeName(reply.request.routeOptions))
  }
  if (kind === 'defect') sendError(reply, value)
  else if (kind === 'err') sendProblem(reply, problemOfErr(value, reply.request))
  else sendValue(reply, value)
  return true
}

function sendValue(reply: FastifyReply, value: unknown): void {
  if (value === null || (value === undefined && isRead(reply.request.method))) {
    sendProblem(reply, notFound())
  } else if (value instanceof Error && isProblem(value)) {
    sendProblem(reply, value)
  } else if (isPending(reply, value)) {
    defer(reply, value, (settled) => sendValue(reply, settled))
  } else {
    if (value === undefined && reply.statusCode === 200) reply.code(204)
    sendBody(reply, value)
  }
}

function answerInstance(reply: FastifyReply, payload: object): boolean {
  if (reply.sent) return false
  if (isResponseValue(payload)) {
    if (isOptedOut(reply)) throw new ResultsDisabled(routeName(reply.request.routeOptions))
    payload[kSend](reply)
  } else if (isPending(reply, payload)) {
    defer(reply, payload, (value) => reply.send(value))
  } else if (isWebResponse(payload) && reply.request.method === 'HEAD' && !isOptedOut(reply)) {
    sendResponseHead(reply, payload)
  } else {
    return false
  }
  return true
}

/** A reply and some streams can be awaited too, but neither stands for a later value. */
function isPending(reply: FastifyReply, value: unknown): value is PromiseLike<unknown> {
  return value !== reply && isThenable(value) && !('pipe' in value)
}

function isOptedOut(reply: FastifyReply): boolean {
  return reply.request.routeOptions.config.result === false
}
