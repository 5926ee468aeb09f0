import { MIMEType, TextDecoder } from 'node:util'
import type { FastifyInstance } from 'fastify'
import secureJson from 'secure-json-parse'
import { badRequest, problem } from '#core'

type Decoder = { readonly encoding: string; decode(bytes: Uint8Array): string }

const UTF8: Decoder = new TextDecoder('utf-8', { fatal: true })

/** Decodes a body by its `Content-Type`. Bad bytes are refused, never replaced by U+FFFD. */
export async function decodeText(bytes: Buffer, contentType: string | undefined): Promise<string> {
  const charset = charsetOf(contentType)
  const decoder = !charset || /^utf-?8$/i.test(charset) ? UTF8 : await decoderFor(charset)
  try {
    return decoder.decode(bytes)
  } catch {
    throw badRequest(`The request body is not valid ${decoder.encoding} text`)
  }
}

function charsetOf(contentType: string | undefined): string | null {
  if (contentType === undefined || !/charset/i.test(contentType)) return null
  try {
    return new MIMEType(contentType).params.get('charset')
  } catch {
    throw problem(415, { detail: 'The Content-Type header is malformed' })
  }
}

async function decoderFor(charset: string): Promise<Decoder> {
  // Node's own decoder misreads windows-1252. The tables are large, so they load on first use.
  const encoding = await import('@exodus/bytes/encoding.js')
  try {
    return new encoding.TextDecoder(charset, { fatal: true })
  } catch {
    throw problem(415, { detail: 'The charset of the request body is not supported' })
  }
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
