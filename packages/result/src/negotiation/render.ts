import type { FastifyReply } from 'fastify'
import { holdReply, isThenable, toError } from '#core/internal'
import { InvalidReturn } from '../errors.js'
import { toJson } from './json.js'
import type { Representation } from './renderers.js'

/** Makes the body of a value and passes it to `deliver`, in the same tick unless the renderer is async. */
export function render(
  reply: FastifyReply,
  { essence, contentType, fromJson }: Representation,
  value: unknown,
  fail: (error: Error) => void,
  deliver: (body: string | Buffer) => void,
): void {
  const finish = (body: unknown): void => {
    // A renderer that returns `reply.view(…)` has sent the response itself.
    if (reply.sent) return
    if (typeof body === 'string') deliver(body)
    else if (body instanceof Uint8Array) deliver(asBuffer(body))
    else fail(new InvalidReturn(`The renderer of ${essence}`, 'a string or bytes'))
  }
  let body: unknown
  try {
    const json = toJson(reply, value, essence)
    reply.type(contentType)
    body = fromJson ? fromJson(json, reply) : json
  } catch (error) {
    fail(toError(error))
    return
  }
  if (isThenable(body)) {
    holdReply(reply, body)
      .then(finish)
      .catch((error) => fail(toError(error)))
  } else {
    finish(body)
  }
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** Makes `body` the serialized form of the next payload only, so that a later hook's error is unaffected. */
export function serializeOnceAs(reply: FastifyReply, body: string | Buffer): void {
  reply.serializer(() => {
    // Fastify takes `null` for no serializer, and bytes from one, though its types say neither.
    reply.serializer(null as never)
    return body as string
  })
}
