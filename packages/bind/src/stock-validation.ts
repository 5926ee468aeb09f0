import type { FastifySchemaCompiler } from 'fastify'

type Validator = ReturnType<FastifySchemaCompiler<unknown>>

const PARTS = ['params', 'body', 'querystring', 'headers']

/**
 * Stands in for Fastify's validation step, which follows binding at once and has nothing left to
 * do. Each part is waved through only on that one call, so `request.validateInput` still judges.
 */
export class StockValidation {
  /** One bit for each of `PARTS` that is still to be waved through. */
  #waved = 0

  /** `judge` says what is wrong with a value, for a later call. */
  validator(part: string, judge: (value: unknown) => Validator['errors']): Validator {
    const bit = 1 << PARTS.indexOf(part)
    const validate: Validator = (value: unknown): boolean => {
      const isWaved = (this.#waved & bit) !== 0
      this.#waved &= ~bit
      if (isWaved) return true
      validate.errors = judge(value)
      return !validate.errors
    }
    return validate
  }

  /** Calls the hook's `done`, which runs Fastify's validation before it returns. */
  proceed(done: () => void): void {
    this.#waved = ~0
    try {
      done()
    } finally {
      this.#waved = 0
    }
  }
}
