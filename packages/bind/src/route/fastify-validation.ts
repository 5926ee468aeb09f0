import type { FastifySchemaCompiler } from 'fastify'

type FastifyValidator = ReturnType<FastifySchemaCompiler<unknown>>

const PARTS = ['params', 'body', 'querystring', 'headers']

/**
 * Stands in for Fastify's validation step, which follows binding at once and has nothing left to
 * do. Each part is waved through only on that one call, so `request.validateInput` still judges.
 */
export class FastifyValidation {
  /** One bit for each of `PARTS` that is still to be waved through. */
  #skipMask = 0

  /** `errorsOf` says what is wrong with a value, for a later call. */
  validator(
    part: string,
    errorsOf: (value: unknown) => FastifyValidator['errors'],
  ): FastifyValidator {
    const bit = 1 << PARTS.indexOf(part)
    const validate: FastifyValidator = (value: unknown): boolean => {
      const isSkipped = (this.#skipMask & bit) !== 0
      this.#skipMask &= ~bit
      if (isSkipped) return true
      validate.errors = errorsOf(value)
      return !validate.errors
    }
    return validate
  }

  /** Calls the hook's `done`, which runs Fastify's validation before it returns. */
  proceed(done: () => void): void {
    this.#skipMask = ~0
    try {
      done()
    } finally {
      this.#skipMask = 0
    }
  }
}
