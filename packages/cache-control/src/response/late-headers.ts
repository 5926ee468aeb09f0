// Connect middleware, such as express-session and compression, replaces the raw response's
// `writeHead` and sets headers inside it, after Fastify's last hook. Its wrapper calls Node's method
// directly, so no later wrapper can run between the two. Only its calls to `setHeader` show what it
// does while the headers can still be changed.
import type { FastifyReply } from 'fastify'

export interface WriteHeadListener {
  /** Called when `writeHead` begins, and after each header that changes. Read from `reply.raw`. */
  onChange(): void
  /** Called once the headers have been written. */
  onSent?(): void
}

/** Tells whether middleware may still change the headers after the last `onSend` hook. */
export function mayGetLateHeaders({ raw }: FastifyReply): boolean {
  return raw.writeHead !== Object.getPrototypeOf(raw).writeHead
}

/** Reports what happens to the headers during `writeHead`. Call it from the last `onSend` hook. */
export function watchWriteHead(reply: FastifyReply, listener: WriteHeadListener): void {
  const { raw } = reply
  const { writeHead } = raw
  raw.writeHead = function watchedWriteHead(...args: unknown[]) {
    if (raw.headersSent) return Reflect.apply(writeHead, raw, args)
    // Fastify passes the headers as an argument, unless it has set them for a stream already.
    if (args.length > 1) copyHeadersToRaw(reply)
    listener.onChange()
    interceptSetters(raw, listener)
    const result = Reflect.apply(writeHead, raw, args)
    if (raw.headersSent) listener.onSent?.()
    return result
  }
}

/** Sets a header during `writeHead`, where the reply's copy may yet overwrite the raw response's. */
export function setLateHeader(reply: FastifyReply, name: string, value: string): void {
  reply.header(name, value)
  reply.raw.setHeader(name, value)
}

function copyHeadersToRaw(reply: FastifyReply): void {
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    if (value !== undefined && value !== reply.raw.getHeader(name)) reply.raw.setHeader(name, value)
  }
}

function interceptSetters(raw: FastifyReply['raw'], listener: WriteHeadListener): void {
  let isNotifying = false
  for (const method of ['setHeader', 'appendHeader', 'removeHeader'] as const) {
    const original = raw[method]
    raw[method] = (name: string, ...rest: unknown[]) => {
      const before = raw.getHeader(name)
      const result = Reflect.apply(original, raw, [name, ...rest])
      // `appendHeader` may change a list in place.
      const hasChanged = method === 'appendHeader' || raw.getHeader(name) !== before
      if (hasChanged && !isNotifying) {
        isNotifying = true
        listener.onChange()
        isNotifying = false
      }
      return result
    }
  }
}
