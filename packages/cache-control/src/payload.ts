import type { FastifyReply } from 'fastify'

/** A body in memory. */
export type Body = string | Uint8Array

/** They describe the connection that a fetched `Response` came over, not the one it leaves by. */
const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
])

export function isInMemory(payload: unknown): payload is Body {
  return typeof payload === 'string' || payload instanceof Uint8Array
}

/**
 * Moves the status and headers of a web `Response` to the reply, and gives its body. Fastify does so
 * only after the hooks, where a 500 with a cookie would pass for a plain 200.
 */
export function unwrap(reply: FastifyReply, payload: unknown): unknown {
  // A used body is left for Fastify to refuse.
  if (!isResponse(payload) || payload.bodyUsed) return payload
  reply.code(payload.status)
  // `fetch` decodes a body, but keeps the length of the encoded one.
  const isDecoded = payload.body !== null && payload.headers.has('content-encoding')
  for (const [name, value] of payload.headers) {
    if (!HOP_BY_HOP.has(name) && !(isDecoded && name === 'content-length')) {
      reply.header(name, value)
    }
  }
  // Fastify's hook on the automatic HEAD route fails on `null`.
  return payload.body ?? ''
}

/** Releases the file or connection behind a payload that will not be sent. */
export function discard(payload: unknown): void {
  if (payload instanceof ReadableStream) {
    payload.cancel().catch(ignore)
  } else if (hasMethod(payload, 'on') && hasMethod(payload, 'destroy')) {
    payload.on('error', ignore)
    payload.destroy()
  }
}

/** By its tag, as Fastify tells it: undici and other libraries have their own class. */
export function isResponse(payload: unknown): payload is Response {
  return (
    typeof payload === 'object' &&
    payload !== null &&
    Reflect.get(payload, Symbol.toStringTag) === 'Response'
  )
}

function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, (...parameters: unknown[]) => unknown> {
  return (
    typeof value === 'object' && value !== null && typeof Reflect.get(value, name) === 'function'
  )
}

function ignore(): void {}
