/** Gets a fault or a value, never both. */
export type Callback<T> = (...outcome: [error: Error, none: undefined] | [null, T]) => void

/** Calls back with what a store gave: at once, unless that is a promise. */
export function deliver(bytes: Buffer | Promise<Buffer>, callback: Callback<Buffer>): void {
  if (bytes instanceof Promise) {
    bytes.then(
      (value) => callback(null, value),
      (error) => callback(error, undefined),
    )
  } else {
    callback(null, bytes)
  }
}
