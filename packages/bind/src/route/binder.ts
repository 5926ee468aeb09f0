// The path of a request through a bound route, in the order in which Fastify runs it:
//
//   preParsing     checkContentType   sends a 415, or picks the body's schema by its media type
//   body parser    parseBody          turns the bytes into an untyped value
//   preValidation  bind               coerces and validates each part, then continues or sends a 400
//
// The steps share the request's `BindState`. Each is synchronous unless a schema or a format is not.
import type { Readable } from 'node:stream'
import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { isProblem } from '#core'
import { routeName, toError } from '#core/internal'
import { NotStarted } from '../errors.js'
import { type BindSource, Faults, ParseFailure, withRule } from '../faults/faults.js'
import {
  type BindProblem,
  formatProblem,
  type SchemaErrorFormatter,
  toProblem,
  withValidation,
} from '../faults/problem.js'
import { translateFaults } from '../faults/translate.js'
import type { Settings } from '../options.js'
import { checkContentEncoding } from '../parse/content-encoding.js'
import { readMediaType } from '../parse/media-type.js'
import type { Validator } from '../validation/validator.js'
import type { CompiledRoute } from './compile.js'
import { announcesBody } from './content-types.js'
import { type DiskUploads, emptyPayload } from './disk-uploads.js'
import type { FastifyValidation } from './fastify-validation.js'
import { parseByFormat } from './parsers.js'
import { assignSource, bindSource } from './sources.js'
import { bindState, type ExpectedBody, type ParserDone, type RouteBodyParser } from './state.js'

type HookDone = (error?: Error) => void

/** Binds the requests of one route. Its fields are set at start-up, and no request changes them. */
export class RouteBinder implements RouteBodyParser {
  /** Set when the app gets ready. It stays `undefined` if start-up fails. */
  compiled: CompiledRoute | undefined
  /** The app's `schemaErrorFormatter` for this route. */
  formatter: SchemaErrorFormatter | undefined
  /** Set when the app gets ready, if the route parses multipart bodies as they arrive. */
  diskUploads: DiskUploads | undefined
  readonly #route: RouteOptions
  readonly #settings: Settings
  readonly #fastifyValidation: FastifyValidation

  constructor(route: RouteOptions, settings: Settings, fastifyValidation: FastifyValidation) {
    this.#route = route
    this.#settings = settings
    this.#fastifyValidation = fastifyValidation
  }

  get listsMediaTypes(): boolean {
    return this.compiled?.accepted !== undefined
  }

  /** Step 1: rejects an unsupported media type before the body is read. */
  checkContentType(
    request: FastifyRequest,
    reply: FastifyReply,
    payload: Readable,
    done: (error?: Error | null, payload?: Readable) => void,
  ): void {
    const { headers } = request
    const header = headers['content-type']
    const mediaType = readMediaType(header)
    const accepted = this.compiled?.accepted
    const matched = accepted?.find(mediaType)
    const isUnsupported = accepted && !matched && !accepted.isParsedByApp(mediaType, header)
    const unsupportedType = isUnsupported ? accepted.toProblem() : undefined
    if (unsupportedType && announcesBody(headers, request.raw.httpVersionMajor === 2)) {
      done(unsupportedType)
      return
    }
    const validator = (matched ?? this.compiled?.defaultBody)?.validator
    const isEncoded = headers['content-encoding'] !== undefined
    const isStreamed = this.diskUploads !== undefined && mediaType.format === 'multipart'
    bindState(request).expectedBody = {
      route: this,
      reply,
      mediaType,
      validator,
      unsupportedType,
      isEncoded,
      stream: isStreamed ? payload : undefined,
    }
    if (isStreamed) done(null, emptyPayload(request, payload))
    else done()
  }

  /** Step 2: parses the body. Fastify skips this if there is none, or if the app has a parser. */
  parseBody(
    request: FastifyRequest,
    expected: ExpectedBody,
    bytes: Buffer,
    done: ParserDone,
  ): void {
    const { reply, unsupportedType } = expected
    if (expected.stream && this.diskUploads) {
      const form = this.diskUploads.read(request, expected, expected.stream)
      return this.#finishParsing(form, request, reply, done)
    }
    if (bytes.length === 0) return done(null, undefined)
    if (unsupportedType) return done(unsupportedType)
    if (expected.isEncoded) {
      const unsupportedEncoding = checkContentEncoding(request.headers, bytes)
      if (unsupportedEncoding) return done(unsupportedEncoding)
    }
    let body: unknown
    try {
      body = parseByFormat(request, bytes, expected, this.#settings.limits)
    } catch (error) {
      return this.#onParseError(error, request, reply, done)
    }
    if (!(body instanceof Promise)) return done(null, body)
    this.#finishParsing(body, request, reply, done)
  }

  #finishParsing(
    body: Promise<unknown>,
    request: FastifyRequest,
    reply: FastifyReply,
    done: ParserDone,
  ): void {
    body.then(
      (value) => done(null, value),
      (error: unknown) => {
        // A timeout may have responded while the body was arriving.
        if (!reply.sent) this.#onParseError(error, request, reply, done)
      },
    )
  }

  #onParseError(
    error: unknown,
    request: FastifyRequest,
    reply: FastifyReply,
    done: ParserDone,
  ): void {
    if (!(error instanceof ParseFailure)) return done(toError(error))
    bindState(request).parseFailure = error
    if (this.#settings.manual || this.#route.attachValidation) return done(null)
    // Step 3 runs early, so that the app's `preValidation` hooks never see a request whose body is
    // missing for no visible reason. The 400 still lists the faults of the other parts.
    this.bind(request, reply, (rejection) => done(rejection ?? null))
  }

  /** Step 3: binds every part of the request, then lets it continue or rejects it. */
  bind(request: FastifyRequest, reply: FastifyReply, done: HookDone): void {
    const { compiled } = this
    // Fastify still serves an app whose start-up error was caught, and nothing would be validated.
    if (!compiled) return done(new NotStarted(routeName(this.#route)))
    const faults = new Faults(this.#settings.limits.errors)
    let pending: Promise<void> | undefined
    try {
      pending = this.#bindParts(request, compiled, faults, 0)
    } catch (error) {
      return done(toError(error))
    }
    if (pending) this.#finishAfter(pending, request, reply, faults, done)
    else this.#finish(request, reply, faults, done)
  }

  /**
   * Binds the parts from the index `start` on, then the body, and then runs the route's `check`.
   * Returns a promise only if one of these is async.
   */
  #bindParts(
    request: FastifyRequest,
    compiled: CompiledRoute,
    faults: Faults,
    start: number,
  ): Promise<void> | undefined {
    const { parts } = compiled
    for (let index = start; index <= parts.length; index++) {
      const part = index < parts.length ? parts[index] : undefined
      const pending = part
        ? this.#bindPart(request, part.source, part.validator, faults)
        : this.#bindBody(request, faults)
      if (pending) return this.#bindPartsAfter(pending, request, compiled, faults, index + 1)
    }
    return faults.found === 0 && this.#settings.check ? this.#runCheck(request, faults) : undefined
  }

  async #bindPartsAfter(
    pending: Promise<void>,
    request: FastifyRequest,
    compiled: CompiledRoute,
    faults: Faults,
    start: number,
  ): Promise<void> {
    await pending
    await this.#bindParts(request, compiled, faults, start)
  }

  #bindBody(request: FastifyRequest, faults: Faults): Promise<void> | undefined {
    const { parseFailure, expectedBody } = bindState(request)
    if (parseFailure)
      return void faults.push(withRule({ in: 'body', ...parseFailure.fault }, parseFailure.rule))
    const validator = expectedBody?.validator
    return validator && this.#bindPart(request, 'body', validator, faults)
  }

  /** A part that has faults keeps its original value. */
  #bindPart(
    request: FastifyRequest,
    source: BindSource,
    validator: Validator,
    faults: Faults,
  ): Promise<void> | undefined {
    const faultsBefore = faults.found
    const value = bindSource(request, source, validator, this.#settings, faults, true)
    if (value instanceof Promise) {
      return value.then((resolved: unknown) => {
        if (faults.found === faultsBefore) assignSource(request, source, validator, resolved)
      })
    }
    if (faults.found === faultsBefore) assignSource(request, source, validator, value)
    return undefined
  }

  async #runCheck(request: FastifyRequest, faults: Faults): Promise<void> {
    for (const fault of (await this.#settings.check?.(request)) ?? []) faults.push(fault)
  }

  async #finishAfter(
    pending: Promise<void>,
    request: FastifyRequest,
    reply: FastifyReply,
    faults: Faults,
    done: HookDone,
  ): Promise<void> {
    try {
      await pending
      this.#finish(request, reply, faults, done)
    } catch (error) {
      done(toError(error))
    }
  }

  /** Continues to the handler, unless there are faults that the route does not leave to it. */
  #finish(request: FastifyRequest, reply: FastifyReply, faults: Faults, done: HookDone): void {
    if (faults.found === 0) return this.#fastifyValidation.skip(done)

    const { status, manual, message, onError } = this.#settings
    translateFaults(faults, message, request)
    const problem = toProblem(faults, status)
    const isManual = manual && problem.errors.every((fault) => fault.in === 'body')
    const isAttached = isManual || this.#route.attachValidation
    // Bind's own options take precedence over the formatter, and Fastify does not call the
    // formatter for a body that it cannot parse.
    const hasOwnHandling = isAttached ? isManual : onError
    const { parseFailure } = bindState(request)
    const isMalformed = parseFailure !== undefined && parseFailure.rule === undefined
    const formatter = hasOwnHandling || isMalformed ? undefined : this.formatter
    let error: Error
    try {
      error = formatter ? formatProblem(problem, formatter) : problem
    } catch (thrown) {
      return done(toError(thrown))
    }

    if (isAttached) {
      Object.assign(request, { validationError: error })
      this.#fastifyValidation.skip(done)
    } else if (onError) {
      callOnError(onError, problem, request, reply, done)
    } else {
      done(error)
    }
  }
}

/** Ends a request with what the route's `onError` returns or sends, or else with the problem. */
async function callOnError(
  onError: NonNullable<Settings['onError']>,
  problem: BindProblem,
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookDone,
): Promise<void> {
  const status = reply.statusCode
  try {
    const result = await onError(problem, request, reply)
    if (isProblem(result)) return done(withValidation(result, problem.errors))
    // While an async `onSend` hook runs, a response is on its way although `sent` is still false.
    const isAnswered = reply.sent || reply.statusCode !== status || reply.hasHeader('content-type')
    if (result === undefined) return isAnswered ? undefined : done(problem)
    if (reply.statusCode === status) reply.code(problem.status)
    reply.send(result)
  } catch (error) {
    done(toError(error))
  }
}
