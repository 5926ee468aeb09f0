import type { FastifyRequest } from 'fastify'
import type { ParseFailure, Path } from '../faults/faults.js'
import type { Limits } from '../options.js'
import type { MediaType } from '../parse/media-type.js'

/** What a route that binds expects of the body, noted on the request before it is parsed. */
export interface Expectation {
  mediaType: MediaType
  limits: Limits
  /** Whether the route named the types that it takes. If not, it takes what Fastify would. */
  isListed: boolean
  /** Set for a type that is not taken. It got this far only as no body was announced. */
  refusal: Error | undefined
  /** Calls back with an error, or with none if the request goes on. Never if it was answered. */
  onParseFailure(done: (error?: Error | null) => void): void
}

/** What the parser learnt about a body, beyond the value in `request.body`. */
interface Reception {
  parseFailure?: ParseFailure
  /** The source of a JSON body, for a second reading. */
  json?: string
  /** Its rounded whole numbers, or `undefined` if the parser did not look for them. */
  inexact?: readonly Path[]
}

export const kExpectation: unique symbol = Symbol.for('okapi.bind.expectation')
export const kReception: unique symbol = Symbol.for('okapi.bind.reception')

/** A request with bind's notes. They are set only where needed, so other routes pay nothing. */
export type Receiving = FastifyRequest & { [kExpectation]?: Expectation; [kReception]?: Reception }

export type Parsed = (error: Error | null, body?: unknown) => void
export type Parser = (request: Receiving, bytes: Buffer, done: Parsed) => void
