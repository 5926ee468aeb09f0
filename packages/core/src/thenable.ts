/** Tells whether a value can be awaited. A Fastify reply and a `ResultAsync` both can. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Reading `then` is harmless on anything but null and undefined.
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}
