import { inspect } from 'node:util'
import { InvalidOption } from '../errors.js'

/** Reads one option: returns its resolved value, or fails through `at`. */
export type Check<T> = (value: unknown, at: OptionPath) => T

/** Where an option was written, so that a message can name the route and the setting. */
export class OptionPath {
  readonly #owner: string
  readonly #path: string

  /** @example new OptionPath('GET /books', 'config.cache') */
  constructor(owner: string, path: string) {
    this.#owner = owner
    this.#path = path
  }

  child(key: string | number): OptionPath {
    const step = typeof key === 'number' ? `[${key}]` : `.${key}`
    return new OptionPath(this.#owner, this.#path + step)
  }

  /** Throws `OKAPI_INVALID_OPTION`. The message continues a sentence that the path begins. */
  fail(message: string): never {
    throw new InvalidOption(this.#owner, this.#path, message)
  }

  /** Fails with what was expected and what was found. Never use it on a secret. */
  expected(what: string, found: unknown): never {
    const shown = inspect(found, { depth: 0, maxStringLength: 60, breakLength: Infinity })
    this.fail(`must be ${what}, not ${shown}`)
  }
}
