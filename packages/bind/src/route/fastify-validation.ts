// Fastify runs its own validation step right after bind's `preValidation` hook, and has no option
// to turn it off. So a bound route gets a `validatorCompiler` whose validators pass that one call,
// and validate for real when `request.validateInput` calls them.
import type { FastifyInstance, FastifySchemaCompiler, RouteOptions } from 'fastify'
import { appSetup } from '#core/internal'
import { toValidationErrors } from '../faults/ajv-errors.js'
import { type BindSource, Faults } from '../faults/faults.js'
import { copyOf } from '../json-value.js'
import { SCHEMA_KEYS } from '../route-schemas.js'
import { isStandard } from '../validation/standard/standard-schema.js'
import { type AppShare, hasStandardSchema } from './app-validator.js'
import type { CompiledRoute } from './compile.js'

type Compiler = FastifySchemaCompiler<unknown>

type FastifyValidator = ReturnType<Compiler>

const HTTP_PARTS = ['params', 'body', 'querystring', 'headers']

/** Replaces Fastify's validation step for one route. */
export class FastifyValidation {
  /**
   * One bit for each of `HTTP_PARTS` whose next validation is skipped. All requests of the route
   * share this field, because Fastify does not tell a validator which request it is for. That is
   * safe: the bits are set only during the synchronous call in `skip`, and each validator clears
   * its own before any hook or handler runs.
   */
  #skipMask = 0
  readonly #errorLimit: number
  readonly #compiled: () => CompiledRoute | undefined

  constructor(errorLimit: number, compiled: () => CompiledRoute | undefined) {
    this.#errorLimit = errorLimit
    this.#compiled = compiled
  }

  /** Calls the `done` of the last `preValidation` hook. Fastify validates before that returns. */
  skip(done: () => void): void {
    this.#skipMask = ~0
    try {
      done()
    } finally {
      this.#skipMask = 0
    }
  }

  /**
   * Gives the route its `validatorCompiler`. It is an accessor, because the app's own set-up is
   * final only when Fastify reads the property, as it gets ready.
   */
  install(route: RouteOptions, scope: FastifyInstance, appShare: () => AppShare): void {
    let replacement: Compiler | undefined
    Object.defineProperty(route, 'validatorCompiler', {
      configurable: true,
      enumerable: false,
      get: () => replacement ?? this.#compilerFor(route, scope, appShare()),
      set: (value: Compiler | undefined) => {
        replacement = value
      },
    })
  }

  /** Returns `undefined` if Fastify is to compile all schemas just as it would without bind. */
  #compilerFor(route: RouteOptions, scope: FastifyInstance, share: AppShare): Compiler | undefined {
    const compileOwn: Compiler = ({ httpPart = 'body' }) => this.#createValidator(httpPart)
    if (share === 'none') return compileOwn
    if (share === 'all' || !hasStandardSchema(route)) return undefined
    return (definition) => {
      if (isStandard(definition.schema)) return compileOwn(definition)
      return (appSetup(scope).controllerValidatorCompiler ?? compileOwn)(definition)
    }
  }

  #createValidator(httpPart: string): FastifyValidator {
    const [source = 'body'] = SCHEMA_KEYS.find(([, key]) => key === httpPart) ?? []
    const bit = 1 << HTTP_PARTS.indexOf(httpPart)
    const validate: FastifyValidator = (value: unknown): boolean => {
      const isSkipped = (this.#skipMask & bit) !== 0
      this.#skipMask &= ~bit
      if (isSkipped) return true
      validate.errors = this.#validateInput(source, value)
      return !validate.errors
    }
    return validate
  }

  /** Returns the value's faults as Ajv errors, or `null` if it is valid. */
  #validateInput(source: BindSource, value: unknown): FastifyValidator['errors'] {
    const { parts = [], defaultBody } = this.#compiled() ?? {}
    const part = source === 'body' ? defaultBody : parts.find((each) => each.source === source)
    const faults = new Faults(this.#errorLimit)
    const rules = { defaults: true, strip: source === 'headers', sync: true }
    const result = part?.validator?.validate(copyOf(value), faults, rules)
    if (result instanceof Promise) {
      result.catch(() => {})
      throw new TypeError('validateInput cannot wait for an async schema: use request.tryBind')
    }
    return faults.found > 0 ? toValidationErrors(faults.list) : null
  }
}
