import type { OutgoingHttpHeader } from 'node:http'
import type { FastifyReply } from 'fastify'
import type { Body } from './hooks.js'

/** The payload as it last was before a hook encoded it. */
export const kContent: unique symbol = Symbol('okapi.content')

/** Set where `conditional` found the client's copy current, so the handler never ran. */
export const kUnchanged: unique symbol = Symbol('okapi.unchanged')

/** Set once an error was thrown, so what follows is not a response that the handler meant. */
export const kThrown: unique symbol = Symbol('okapi.thrown')

/** The status for which the cache headers are already final, as they came from a store. */
export const kSettled: unique symbol = Symbol.for('okapi.settled')

/** What one step leaves on a reply for a later one. Decorators would cost every other route. */
export interface NotedReply extends FastifyReply {
  [kContent]?: { body: Body | undefined; encoding: OutgoingHttpHeader | undefined }
  [kUnchanged]?: boolean
  [kThrown]?: boolean
  [kSettled]?: number
}

/** Keeps a policy function from being asked again, as what it reads of the handler is not there. */
export function settleHeaders(reply: NotedReply): void {
  reply[kSettled] = reply.statusCode
}
