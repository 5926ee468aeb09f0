import type { Readable } from 'node:stream'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { TempFileLifetime } from '#core/temp-files'
import type { ParseFailure, Path } from '../faults/faults.js'
import type { MediaType } from '../parse/media-type.js'
import type { Validator } from '../validation/validator.js'

/** The callback of a Fastify content-type parser. */
export type ParserDone = (error: Error | null, body?: unknown) => void

export type Parser = (request: FastifyRequest, bytes: Buffer, done: ParserDone) => void

/** What bind's content-type parser, which serves a whole scope, needs from one route. */
export interface RouteBodyParser {
  /** Whether the route lists the media types that it accepts. If not, it accepts Fastify's. */
  readonly listsMediaTypes: boolean
  parseBody(request: FastifyRequest, body: ExpectedBody, bytes: Buffer, done: ParserDone): void
}

/** What a bound route knows about a body from the request's headers, before it is parsed. */
export interface ExpectedBody {
  readonly route: RouteBodyParser
  /** Fastify does not pass the reply to a parser, but `onError` needs it if parsing fails. */
  readonly reply: FastifyReply
  readonly mediaType: MediaType
  /** The validator for this media type, unless `tryBind` or the app validates the body. */
  readonly validator: Validator | undefined
  /** The 415 for an unsupported type whose headers announced no body. It is sent if one arrives. */
  readonly unsupportedType: Error | undefined
  /** Whether the request has a `Content-Encoding`, which another plugin may decode. */
  readonly isEncoded: boolean
  /** The unread body, if bind parses it as it arrives. */
  readonly stream: Readable | undefined
}

/** All that bind keeps about one request. */
export interface BindState {
  /** Set by the `preParsing` hook of a bound route. */
  expectedBody: ExpectedBody | undefined

  /** Set by the parser if the body is malformed. */
  parseFailure: ParseFailure | undefined
  /** The text of a JSON body, which `tryBind` parses again. */
  jsonText: string | undefined
  /** The paths of its rounded integers, or `undefined` if the parser did not look for them. */
  inexactIntegers: readonly Path[] | undefined
  /** The bytes of an urlencoded body, which show whether a comma was escaped. */
  formBytes: Buffer | undefined
  /** The names of the multipart fields that are no files, but have a JSON media type. */
  jsonParts: Set<string> | undefined
  /** Decides when the temporary files of a multipart body are removed. */
  uploadLifetime?: TempFileLifetime

  // Each part as it was before it was bound. `tryBind` starts from these.
  originalParams: unknown
  originalQuery: unknown
  originalHeaders: FastifyRequest['headers'] | undefined
  originalBody: unknown
  /** Whether `originalBody` is set. A missing body is `undefined` too. */
  isBodyBound: boolean
}

/** It is not a request decorator, as Fastify would then set it on the requests of every route. */
const kBindState: unique symbol = Symbol.for('okapi.bindState')

interface StatefulRequest extends FastifyRequest {
  [kBindState]?: BindState | undefined
}

/** Returns the request's state, which is created on first need. */
export function bindState(request: StatefulRequest): BindState {
  request[kBindState] ??= {
    expectedBody: undefined,
    parseFailure: undefined,
    jsonText: undefined,
    inexactIntegers: undefined,
    formBytes: undefined,
    jsonParts: undefined,
    originalParams: undefined,
    originalQuery: undefined,
    originalHeaders: undefined,
    originalBody: undefined,
    isBodyBound: false,
  }
  return request[kBindState]
}
