import type {
  FastifyError,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RouteOptions,
} from 'fastify'
import { isProblem } from '#core'
import { routeName, toError } from '#core/internal'
import { NotStarted, withSchemaContext } from '../errors.js'
import { toAjvError, validationContextOf } from '../faults/ajv-errors.js'
import { type BindFault, type BindSource, Faults } from '../faults/faults.js'
import { type BindProblem, toProblem, withValidation } from '../faults/problem.js'
import { hasFileField } from '../file-field.js'
import type { Settings } from '../options.js'
import { MEDIA_TYPES, readMediaType } from '../parse/media-type.js'
import { contentOf, SCHEMA_KEYS, schemaAt } from '../route-schemas.js'
import type { SchemaRegistry } from '../schema/registry.js'
import { createValidator, type Validator } from '../validation/validator.js'
import { Accepted, acceptedTypes, announcesBody } from './content-types.js'
import { FastifyValidation } from './fastify-validation.js'
import { assignSource, bindSource } from './sources.js'
import { kExpectation, kReception, type Receiving } from './state.js'

/** A body that is taken. It has no model where the route leaves the schema to `tryBind`. */
interface Body {
  validator: Validator | undefined
}

/** Binds the requests of one route: `compile` runs once, the two hooks on each request. */
export class RouteBinder {
  readonly settings: Settings
  readonly stock: FastifyValidation = new FastifyValidation()
  /** `undefined` where the route takes whatever it took without bind. */
  accepted: Accepted<Body> | undefined
  /** The app's `schemaErrorFormatter` for this route. */
  formatter: Formatter | undefined
  readonly #route: RouteOptions
  readonly #scope: FastifyInstance
  #parts: { source: BindSource; validator: Validator }[] = []
  #body: Body = { validator: undefined }
  #isCompiled = false

  constructor(route: RouteOptions, settings: Settings, scope: FastifyInstance) {
    this.#route = route
    this.#scope = scope
    this.settings = settings
  }

  /**
   * `registryFor` returns no catalog for a schema that is left to the app's own validator. With
   * `limitsTypes`, a body schema limits the media types that the route takes.
   */
  compile(
    registryFor: (source: BindSource, schema: unknown) => SchemaRegistry | undefined,
    limitsTypes: boolean,
  ): void {
    const { schema, config } = this.#route
    const validatorOf = (
      source: BindSource,
      key: string,
      given: unknown,
    ): Validator | undefined => {
      const registry = given === undefined ? undefined : registryFor(source, given)
      const name = routeName(this.#route)
      return (
        registry && withSchemaContext(name, `schema.${key}`, () => createValidator(given, registry))
      )
    }
    this.#parts = SCHEMA_KEYS.flatMap(([source, key]) => {
      const validator =
        source === 'body' ? undefined : validatorOf(source, key, schemaAt(schema, key))
      return validator ? { source, validator } : []
    })

    const body = schemaAt(schema, 'body')
    const bodyOf = (given: unknown): Body => ({ validator: validatorOf('body', 'body', given) })
    const content = new Map([...(contentOf(body) ?? [])].map(([type, s]) => [type, bodyOf(s)]))
    this.#body = [...content.values()][0] ?? bodyOf(body)
    const { accepts, manual } = this.settings
    const hasBodySchema = body !== undefined && contentOf(body)?.size !== 0
    if ((limitsTypes && hasBodySchema) || config?.bind || (manual && accepts)) {
      const { validator } = this.#body
      const types = acceptedTypes(this.#route, accepts, validator?.shape, this.#scope)
      this.accepted = new Accepted(types, content, this.#body)
    }
    this.#isCompiled = true
  }

  get takesFiles(): boolean {
    const { validator } = this.accepted?.find(readMediaType(MEDIA_TYPES.multipart)) ?? this.#body
    return validator !== undefined && hasFileField(validator.shape)
  }

  /** The model of a part, for `request.validateInput`. */
  validatorOf(source: BindSource): Validator | undefined {
    if (source === 'body') return this.#body.validator
    return this.#parts.find((part) => part.source === source)?.validator
  }

  /** Before the body is parsed: refuses a type that is not taken, and briefs the parser. */
  admit(request: Receiving, reply: FastifyReply, done: Done): void {
    const { headers } = request
    const { accepted, settings } = this
    const header = headers['content-type']
    const mediaType = readMediaType(header)
    const refusal = accepted && !accepted.takes(mediaType, header) ? accepted.refusal() : undefined
    if (refusal && announcesBody(headers, request.raw.httpVersionMajor === 2)) {
      done(refusal)
      return
    }
    request[kExpectation] = {
      mediaType,
      limits: settings.limits,
      isListed: accepted !== undefined,
      refusal,
      // Refusing at once spares the app's own hooks a body that is missing for no visible reason.
      onParseFailure: (next) =>
        settings.manual || this.#route.attachValidation ? next() : this.bind(request, reply, next),
    }
    done()
  }

  /** Binds every part of a request, then lets it go on or refuses it. */
  bind(request: Receiving, reply: FastifyReply, done: Done): void {
    // Fastify still serves an app whose start-up error was caught, and nothing would be checked.
    if (!this.#isCompiled) {
      done(new NotStarted(routeName(this.#route)))
      return
    }
    const faults = new Faults(this.settings.limits.errors)
    let pending: Promise<void> | undefined
    try {
      pending = this.#bindFrom(0, request, faults)
    } catch (error) {
      done(toError(error))
      return
    }
    if (pending) {
      pending
        .then(() => this.#conclude(request, reply, faults, done))
        .catch((error: unknown) => done(toError(error)))
    } else {
      this.#conclude(request, reply, faults, done)
    }
  }

  /** Stays synchronous until a schema is not. The body is the step after the other parts. */
  #bindFrom(start: number, request: Receiving, faults: Faults): Promise<void> | undefined {
    for (let step = start; step <= this.#parts.length; step++) {
      const part = step < this.#parts.length ? this.#parts[step] : undefined
      const source = part ? part.source : 'body'
      const validator = part ? part.validator : this.#bodyValidator(request, faults)
      if (!validator) continue
      const before = faults.found
      const value = bindSource(request, source, validator, this.settings, faults, true)
      if (value instanceof Promise) {
        return value.then((resolved: unknown) => {
          if (faults.found === before) assignSource(request, source, validator, resolved)
          return this.#bindFrom(step + 1, request, faults)
        })
      }
      if (faults.found === before) assignSource(request, source, validator, value)
    }
    return faults.found === 0 && this.settings.check ? this.#check(request, faults) : undefined
  }

  #bodyValidator(request: Receiving, faults: Faults): Validator | undefined {
    const parseFailure = request[kReception]?.parseFailure
    if (parseFailure) return void faults.push({ in: 'body', ...parseFailure.fault })
    const expectation = request[kExpectation]
    return expectation && (this.accepted?.find(expectation.mediaType) ?? this.#body).validator
  }

  async #check(request: FastifyRequest, faults: Faults): Promise<void> {
    const found: readonly BindFault[] = (await this.settings.check?.(request)) ?? []
    for (const fault of found) faults.push(fault)
  }

  #conclude(request: Receiving, reply: FastifyReply, faults: Faults, done: Done): void {
    if (faults.found === 0) this.stock.proceed(done)
    else this.#fail(toProblem(faults, this.settings.status), request, reply, done)
  }

  #fail(problem: BindProblem, request: Receiving, reply: FastifyReply, done: Done): void {
    const { settings } = this
    const isLeftToHandler = settings.manual && problem.errors.every((fault) => fault.in === 'body')
    const isAttached = isLeftToHandler || this.#route.attachValidation
    // Bind's own options come first, and Fastify does not format a body that it cannot parse.
    const isOwn = isAttached ? isLeftToHandler : settings.onError
    const formatter = isOwn || request[kReception]?.parseFailure ? undefined : this.formatter
    let error: Error
    try {
      error = formatter ? formatProblem(problem, formatter) : problem
    } catch (thrown) {
      done(toError(thrown))
      return
    }
    if (isAttached) {
      Object.assign(request, { validationError: error })
      this.stock.proceed(done)
    } else if (formatter) {
      done(error)
    } else {
      refuse(problem, settings, request, reply, done)
    }
  }
}

export type Done = (error?: Error) => void

export type Formatter = NonNullable<RouteOptions['schemaErrorFormatter']>

/**
 * Returns the error that the app's `schemaErrorFormatter` makes of a problem, completed as Fastify
 * completes it. A formatter is told of one part of the request, so it gets the first faulty one.
 */
export function formatProblem({ errors, status }: BindProblem, formatter: Formatter): Error {
  const source = errors[0]?.in ?? 'body'
  const validation = errors.filter((fault) => fault.in === source).map(toAjvError)
  // Fastify's type lacks `cookies`, which only bind validates.
  const validationContext = validationContextOf(source) as Parameters<Formatter>[1]
  const error: Error & Partial<FastifyError> = formatter(validation, validationContext)
  error.statusCode ||= status
  error.code ||= 'FST_ERR_VALIDATION'
  return Object.assign(error, { validation, validationContext })
}

/** Ends a request with a problem, or with what `onError` makes of it. */
export function refuse(
  problem: BindProblem,
  { onError }: Settings,
  request: FastifyRequest,
  reply: FastifyReply,
  done: Done,
): void {
  if (!onError) {
    done(problem)
    return
  }
  const status = reply.statusCode
  const respond = async (): Promise<void> => {
    const result = await onError(problem, request, reply)
    if (isProblem(result)) return done(withValidation(result, problem.errors))
    // While an async `onSend` hook runs, a reply is on its way although `sent` is still false.
    const isAnswered = reply.sent || reply.statusCode !== status || reply.hasHeader('content-type')
    if (result === undefined) return isAnswered ? undefined : done(problem)
    if (reply.statusCode === status) reply.code(problem.status)
    reply.send(result)
  }
  respond().catch((error) => done(toError(error)))
}
