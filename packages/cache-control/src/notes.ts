import type { OutgoingHttpHeader } from 'node:http'
import type { FastifyReply } from 'fastify'
import type { Body } from './payload.js'

/** The payload as it last was before a hook encoded it. */
export const kContent: unique symbol = Symbol('okapi.content')

/** Set where `conditional` found the client's copy current, so the handler never ran. */
export const kUnchanged: unique symbol = Symbol('okapi.unchanged')

/** What one step leaves on a reply for a later one. Decorators would cost every other route. */
export interface NotedReply extends FastifyReply {
  [kContent]?: { body: Body | undefined; encoding: OutgoingHttpHeader | undefined }
  [kUnchanged]?: boolean
}
