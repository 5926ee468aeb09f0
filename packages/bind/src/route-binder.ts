import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { routeName, toError } from '#core/internal'
import { Accepted, announcesBody } from './body/accepted.js'
import { acceptedTypes } from './body/accepted-types.js'
import { MEDIA_TYPES, readMediaType } from './body/media-type.js'
import { kExpectation, kReception, type Receiving } from './body/reception.js'
import { blaming, NotStarted } from './errors.js'
import { type BindFault, type BindSource, Faults } from './faults.js'
import { hasFileField } from './file-field.js'
import type { Settings } from './options.js'
import { type BindProblem, toProblem } from './problem.js'
import { type Done, type Formatter, formatProblem, refuse } from './refusal.js'
import { contentOf, SCHEMA_KEYS, schemaAt } from './route-schemas.js'
import type { Catalog } from './schema/catalog.js'
import { createModel, type Model } from './schema/model.js'
import { assignSource, bindSource } from './sources.js'
import { StockValidation } from './stock-validation.js'

/** A body that is taken. It has no model where the route leaves the schema to `tryBind`. */
interface Body {
  model: Model | undefined
}

/** Binds the requests of one route: `compile` runs once, the two hooks on each request. */
export class RouteBinder {
  readonly settings: Settings
  readonly stock: StockValidation = new StockValidation()
  /** `undefined` where the route takes whatever it took without bind. */
  accepted: Accepted<Body> | undefined
  /** The app's `schemaErrorFormatter` for this route. */
  formatter: Formatter | undefined
  readonly #route: RouteOptions
  readonly #scope: FastifyInstance
  #parts: { source: BindSource; model: Model }[] = []
  #body: Body = { model: undefined }
  #isCompiled = false

  constructor(route: RouteOptions, settings: Settings, scope: FastifyInstance) {
    this.#route = route
    this.#scope = scope
    this.settings = settings
  }

  /**
   * `catalogFor` returns no catalog for a schema that is left to the app's own validator. With
   * `limitsTypes`, a body schema limits the media types that the route takes.
   */
  compile(
    catalogFor: (source: BindSource, schema: unknown) => Catalog | undefined,
    limitsTypes: boolean,
  ): void {
    const { schema, config } = this.#route
    const modelOf = (source: BindSource, key: string, given: unknown): Model | undefined => {
      const catalog = given === undefined ? undefined : catalogFor(source, given)
      const name = routeName(this.#route)
      return catalog && blaming(name, `schema.${key}`, () => createModel(given, catalog))
    }
    this.#parts = SCHEMA_KEYS.flatMap(([source, key]) => {
      const model = source === 'body' ? undefined : modelOf(source, key, schemaAt(schema, key))
      return model ? { source, model } : []
    })

    const body = schemaAt(schema, 'body')
    const bodyOf = (given: unknown): Body => ({ model: modelOf('body', 'body', given) })
    const content = new Map([...(contentOf(body) ?? [])].map(([type, s]) => [type, bodyOf(s)]))
    this.#body = [...content.values()][0] ?? bodyOf(body)
    const { accepts, manual } = this.settings
    const hasBodySchema = body !== undefined && contentOf(body)?.size !== 0
    if ((limitsTypes && hasBodySchema) || config?.bind || (manual && accepts)) {
      const { model } = this.#body
      const types = acceptedTypes(this.#route, accepts, model?.shape, this.#scope)
      this.accepted = new Accepted(types, content, this.#body)
    }
    this.#isCompiled = true
  }

  get takesFiles(): boolean {
    const { model } = this.accepted?.find(readMediaType(MEDIA_TYPES.multipart)) ?? this.#body
    return model !== undefined && hasFileField(model.shape)
  }

  /** The model of a part, for `request.validateInput`. */
  modelOf(source: BindSource): Model | undefined {
    if (source === 'body') return this.#body.model
    return this.#parts.find((part) => part.source === source)?.model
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
      onUnreadable: (next) =>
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
      const model = part ? part.model : this.#bodyModel(request, faults)
      if (!model) continue
      const before = faults.found
      const value = bindSource(request, source, model, this.settings, faults, true)
      if (value instanceof Promise) {
        return value.then((settled: unknown) => {
          if (faults.found === before) assignSource(request, source, model, settled)
          return this.#bindFrom(step + 1, request, faults)
        })
      }
      if (faults.found === before) assignSource(request, source, model, value)
    }
    return faults.found === 0 && this.settings.check ? this.#check(request, faults) : undefined
  }

  #bodyModel(request: Receiving, faults: Faults): Model | undefined {
    const unreadable = request[kReception]?.unreadable
    if (unreadable) return void faults.push({ in: 'body', ...unreadable.fault })
    const expectation = request[kExpectation]
    return expectation && (this.accepted?.find(expectation.mediaType) ?? this.#body).model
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
    const formatter = isOwn || request[kReception]?.unreadable ? undefined : this.formatter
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
