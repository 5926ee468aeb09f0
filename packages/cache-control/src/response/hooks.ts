import type { FastifyReply, onSendHookHandler } from 'fastify'
import { adoptHead, isWebResponse } from '#core/internal'
import { kContent, type NotedReply } from './state.js'

/** A body in memory. */
export type Body = string | Uint8Array

/**
 * Moves the status and headers of a web `Response` to the reply, and gives its body. Fastify does so
 * only after the hooks, where a 500 with a cookie would pass for a plain 200.
 */
export function unwrap(reply: FastifyReply, payload: unknown): unknown {
  // A used body is left for Fastify to refuse.
  if (!isWebResponse(payload) || payload.bodyUsed) return payload
  adoptHead(reply, payload)
  // Fastify's hook on the automatic HEAD route fails on `null`.
  return payload.body ?? ''
}

/**
 * Puts a hook that notes the body before each of a route's `onSend` hooks. After them it may be
 * compressed, or gone on HEAD, and the ETag must be the same either way.
 */
export function watchBody(hooks: readonly onSendHookHandler[]): onSendHookHandler[] {
  return hooks.flatMap((hook, index) => [index === 0 ? noteFirst : noteNext, hook])
}

/** Starts afresh, as the hooks run again for the error response if one of them fails. */
const noteFirst: onSendHookHandler = (_request, reply: NotedReply, given, done) => {
  const payload = unwrap(reply, given)
  reply[kContent] = { body: bodyOf(payload), encoding: reply.getHeader('content-encoding') }
  done(null, payload)
}

const noteNext: onSendHookHandler = (_request, reply, given, done) => {
  const payload = unwrap(reply, given)
  noteBody(reply, payload)
  done(null, payload)
}

/** Gives the body that the response stands for: the payload, unless a hook encoded or dropped it. */
export function noteBody(reply: NotedReply, payload: unknown): Body | undefined {
  const content = reply[kContent]
  if (!content) return bodyOf(payload)
  if (payload !== null && content.encoding === reply.getHeader('content-encoding')) {
    content.body = bodyOf(payload)
  }
  return content.body
}

function bodyOf(payload: unknown): Body | undefined {
  return typeof payload === 'string' || payload instanceof Uint8Array ? payload : undefined
}
