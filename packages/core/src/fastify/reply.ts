import type { FastifyReply } from 'fastify'
import { HOP_BY_HOP, mergeVary, splitList } from '../http/headers.js'
import { asRecord } from '../unknown-values.js'

/**
 * Checks `Symbol.toStringTag`, as Fastify does: undici has its own class, and the first use of the global
 * `Response` loads all of `fetch`.
 */
export function isWebResponse(payload: unknown): payload is Response {
  return (
    typeof payload === 'object' &&
    payload !== null &&
    Reflect.get(payload, Symbol.toStringTag) === 'Response'
  )
}

/** Copies the status and headers of a web `Response` to the reply. */
export function adoptHead(reply: FastifyReply, { status, headers, body }: Response): FastifyReply {
  // `fetch` decodes a body, but keeps the length of the encoded one.
  const isDecoded = body !== null && headers.has('content-encoding')
  for (const [name, value] of headers) {
    if (HOP_BY_HOP.has(name) || (isDecoded && name === 'content-length')) continue
    reply.header(name, value)
  }
  return reply.code(status)
}

/** Frees the file or connection behind a payload that will not be sent. */
export function discard(reply: FastifyReply, payload: unknown): void {
  const log = (err: unknown): void => reply.log.warn({ err }, 'an unsent stream failed')
  if (isDestroyable(payload)) {
    payload.on('error', log)
    payload.destroy()
  } else if (typeof payload === 'object' && payload instanceof ReadableStream) {
    payload.cancel().catch(log)
  }
}

/** Not every Node stream is a `Readable` of this Node's. */
function isDestroyable(payload: unknown): payload is NodeJS.EventEmitter & { destroy(): void } {
  const { on, destroy } = asRecord(payload)
  return typeof on === 'function' && typeof destroy === 'function'
}

type Serializer = (value: unknown) => string

type ByMediaType = Record<string, Serializer>

/** The serializer of the response schema for the reply's status and a media type, if any. */
export function responseSerializer(
  reply: FastifyReply,
  essence: string,
  status: string = String(reply.statusCode),
): Serializer | undefined {
  // Fastify's types leave out that a schema with `content` has a serializer for each media type.
  const found = (reply.getSerializationFunction(status) ??
    reply.getSerializationFunction(`${status[0]}xx`) ??
    reply.getSerializationFunction('default')) as Serializer | ByMediaType | undefined
  if (typeof found !== 'object') return found
  // A media type that the schema leaves out must not get the unfiltered value.
  return found[essence] ?? found['application/json'] ?? found['*/*'] ?? Object.values(found)[0]
}

/** Merges `names`, a ready `Vary` value such as `'Accept, Origin'`, into the reply's own. */
export function addVary(reply: FastifyReply, names: string): void {
  const current = reply.getHeader('vary')
  reply.header('vary', current === undefined ? names : mergeVary(splitList(current), names))
}
