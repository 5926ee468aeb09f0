import type { FastifyInstance } from 'fastify'
import { badRequest, problem } from '#core'
import { decodeExactly, parseMediaType, readMark } from '#core/internal'

/** Decodes a body by its byte-order mark, or else its `Content-Type`. Rejects invalid bytes. */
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

let secureJson: typeof import('secure-json-parse') | undefined

/** Parses JSON with the server's settings against prototype poisoning. */
export async function parseJson(
  text: string,
  server: FastifyInstance['initialConfig'],
): Promise<unknown> {
  secureJson ??= (await import('secure-json-parse')).default
  try {
    return secureJson.parse(text, {
      protoAction: server.onProtoPoisoning,
      constructorAction: server.onConstructorPoisoning,
    })
  } catch {
    throw badRequest('The request body is not valid JSON, or has a key that is not allowed')
  }
}
