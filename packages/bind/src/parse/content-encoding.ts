import { isUtf8 } from 'node:buffer'
import type { IncomingHttpHeaders } from 'node:http'
import { type Problem, problem } from '#core'
import { hasMark } from './charset.js'
import { readMediaType } from './media-type.js'

/** Some clients put a charset in `Content-Encoding`, so only real codings are looked for. */
const CODING = /\b(?:gzip|deflate|br|zstd|compress|aes128gcm|dcb|dcz)\b/i

/** The first bytes of gzip, Zstandard, `compress` and zlib data, in hex. */
const SIGNATURE = /^(?:1f8b|28b52ffd|1f9d|78(?:01|9c|da))/

/**
 * Returns a 415 if a body that bind would read as text is still compressed. A plugin that decodes
 * a body leaves its headers as they were, so only the bytes can tell. `bytes` may be just the
 * start of a body of `length` bytes.
 */
export function checkContentEncoding(
  headers: IncomingHttpHeaders,
  bytes: Buffer,
  length: number = bytes.length,
): Problem | undefined {
  const coding = CODING.exec(headers['content-encoding'] ?? '')?.[0].toLowerCase()
  if (!coding) return undefined
  const { format, essence } = readMediaType(headers['content-type'])
  if (!format && !essence.startsWith('text/')) return undefined
  // Brotli has no signature, but a body that was decoded has another length than was sent.
  const isAsSent = Number(headers['content-length']) === length
  if (!SIGNATURE.test(bytes.toString('hex', 0, 4)) && !(isAsSent && isBinary(bytes)))
    return undefined
  // RFC 9110 §12.5.3: `Accept-Encoding` tells this 415 from one for the media type.
  return problem(415, {
    detail: `Content-Encoding ${coding} is not supported: send the body without it`,
    headers: { 'accept-encoding': 'identity' },
  })
}

function isBinary(bytes: Buffer): boolean {
  const isMultipart = bytes.toString('latin1', 0, 2) === '--'
  if (isMultipart || hasMark(bytes)) return false
  return !isUtf8(bytes) || bytes.subarray(0, 16).some((byte) => byte < 0x09)
}
