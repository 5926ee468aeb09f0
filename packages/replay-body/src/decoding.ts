import type { FastifyInstance } from 'fastify'
import secureJson from 'secure-json-parse'
import { badRequest, problem } from '#core'
import { decodeExactly, parseMediaType, readMark } from '#core/internal'

/** Decodes a body by its byte-order mark, else its `Content-Type`. Bad bytes are refused. */
export function decodeText(bytes: Buffer, contentType: string | undefined): string {
  const [charset, start] = readMark(bytes) ?? [charsetOf(contentType), 0]
  const decoded = decodeExactly(bytes.subarray(start), charset)
  if (typeof decoded === 'string') return decoded
  if (decoded.isSupported) throw badRequest(`The request body is not valid ${decoded.charset} text`)
  throw problem(415, { detail: 'The charset of the request body is not supported' })
}

function charsetOf(contentType: string | undefined): string | undefined {
  if (contentType === undefined || !/charset/i.test(contentType)) return undefined
  const mediaType = parseMediaType(contentType)
  if (!mediaType) throw problem(415, { detail: 'The Content-Type header is malformed' })
  return mediaType.params.get('charset') || undefined
}

/** Parses JSON with the protection against poisoned prototypes that the server is set to. */
export function parseJson(text: string, server: FastifyInstance['initialConfig']): unknown {
  try {
    return secureJson.parse(text, {
      protoAction: server.onProtoPoisoning,
      constructorAction: server.onConstructorPoisoning,
    })
  } catch {
    throw badRequest('The request body is not valid JSON, or has a key that is not allowed')
  }
}
