/** What a handler step does with the outcome of the handler. Either function may throw. */
export interface OutcomeMapper<Context> {
  onReturn(value: unknown, context: Context): unknown
  onThrow(error: unknown, context: Context): unknown
}

type Callback = (outcome: unknown) => unknown

/**
 * Acts like `source.then(onReturn, onThrow)`, but runs the mapper inside the consumer's own `then`
 * callback. That saves a promise and a microtask on every request of every route.
 */
export class MappedPromise<Context> {
  readonly #source: PromiseLike<unknown>
  readonly #mapper: OutcomeMapper<Context>
  readonly #context: Context

  constructor(source: PromiseLike<unknown>, mapper: OutcomeMapper<Context>, context: Context) {
    this.#source = source
    this.#mapper = mapper
    this.#context = context
  }

  // biome-ignore lint/suspicious/noThenProperty: Fastify awaits it
  then(resolve: Callback, reject: Callback): unknown {
    const { onReturn, onThrow } = this.#mapper
    const context = this.#context
    return this.#source.then(
      (value) => settle(onReturn, value, context, resolve, reject),
      (error) => settle(onThrow, error, context, resolve, reject),
    )
  }
}

function settle<Context>(
  map: (outcome: unknown, context: Context) => unknown,
  outcome: unknown,
  context: Context,
  resolve: Callback,
  reject: Callback,
): unknown {
  let mapped: unknown
  try {
    mapped = map(outcome, context)
  } catch (error) {
    return reject(error)
  }
  // A handler that sent a web stream without returning the reply needs this microtask for the
  // stream to start. Otherwise Fastify would send an empty body ahead of it.
  return mapped === undefined ? Promise.resolve().then(resolve) : resolve(mapped)
}
