import type { FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { routeName, Setting, toError } from '#core/internal'
import { Accepted, announcesBody } from './body/accepted.js'
import { type BodyFormat, MEDIA_TYPES, readMediaType } from './body/media-type.js'
import { kExpectation, kReception, type Receiving } from './body/reception.js'
import { blaming, NotStarted } from './errors.js'
import { type BindFault, type BindSource, Faults } from './faults.js'
import { hasFileField } from './file-field.js'
import type { Settings } from './options.js'
import { toProblem } from './problem.js'
import { type Done, refuse } from './refusal.js'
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
  readonly #route: RouteOptions
  #parts: { source: BindSource; model: Model }[] = []
  #body: Body = { model: undefined }
  #isCompiled = false

  constructor(route: RouteOptions, settings: Settings) {
    this.#route = route
    this.settings = settings
  }

  /** Without a catalog, the schemas are left to the app's own validator. */
  compile(catalog: Catalog | undefined): void {
    const { schema, config } = this.#route
    const modelOf = (key: string, source: unknown): Model | undefined =>
      catalog && source !== undefined
        ? blaming(routeName(this.#route), `schema.${key}`, () => createModel(source, catalog))
        : undefined
    this.#parts = SCHEMA_KEYS.flatMap(([source, key]) => {
      const model = source === 'body' ? undefined : modelOf(key, schemaAt(schema, key))
      return model ? { source, model } : []
    })

    const body = schemaAt(schema, 'body')
    const content = contentOf(body)
    const bodies = new Map(
      [...(content ?? [])].map(([type, source]) => [type, { model: modelOf('body', source) }]),
    )
    this.#body = [...bodies.values()][0] ?? { model: modelOf('body', body) }
    const { accepts, manual } = this.settings
    const bindsBody = catalog !== undefined && body !== undefined
    if (bindsBody || config?.bind || (manual && accepts)) {
      // What a route lists in `content` is not widened by a default of its scope.
      const own = config?.bind ? config.bind.accepts : undefined
      const formats = content ? (own ?? []) : (accepts ?? this.#impliedFormats())
      this.accepted = new Accepted(bodies, formats, this.#body)
    }
    this.#isCompiled = true
  }

  /** A body that cannot be without a file can only be a multipart form. */
  #impliedFormats(): BodyFormat[] {
    const shape = this.#body.model?.shape
    if (!shape || !this.takesFiles) return ['json']
    if ([...shape.required].some((name) => hasFileField(shape.member(name)))) return ['multipart']
    // Taking forms opens a route to other sites' pages, so it is never assumed where JSON would do.
    const at = new Setting(routeName(this.#route), 'config.bind.accepts')
    return at.fail("must be set for an optional fileField: add 'multipart' to take uploads")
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
    const mediaType = readMediaType(headers['content-type'])
    const refusal = accepted && !accepted.find(mediaType) ? accepted.refusal() : undefined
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

  #conclude(request: FastifyRequest, reply: FastifyReply, faults: Faults, done: Done): void {
    const { settings } = this
    if (faults.found > 0) {
      const problem = toProblem(faults, settings.status)
      const isLeftToHandler = settings.manual && faults.list.every((fault) => fault.in === 'body')
      if (!isLeftToHandler && !this.#route.attachValidation) {
        refuse(problem, settings, request, reply, done)
        return
      }
      Object.assign(request, { validationError: problem })
    }
    this.stock.proceed(done)
  }
}
