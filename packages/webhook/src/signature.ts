import { createHmac, type KeyObject, timingSafeEqual } from 'node:crypto'
import type { ParsedSignature } from './scheme.js'

/** How the bytes of a signature or a key are written as text. */
export type Encoding = 'hex' | 'base64' | 'base64url'

/** Decodes strictly. `Buffer.from` alone skips invalid characters, or stops at the first. */
export function decode(text: string, encoding: Encoding): Buffer | undefined {
  const bytes = Buffer.from(text, encoding)
  const isValid =
    encoding === 'hex'
      ? /^(?:[\da-f]{2})+$/i.test(text)
      : bytes.length > 0 && unpadded(bytes.toString(encoding)) === unpadded(text)
  return isValid ? bytes : undefined
}

/** Decodes what follows `prefix`, such as the digits of `sha256=…`. */
export function decodeAfter(prefix: string, text: string, encoding: Encoding): Buffer | undefined {
  return text.startsWith(prefix) ? decode(text.slice(prefix.length), encoding) : undefined
}

/** Skips texts that do not decode, because one valid signature among several is enough. */
export function decodeAll(texts: string[], encoding: Encoding): Buffer[] {
  return texts.map((text) => decode(text, encoding)).filter((bytes) => bytes !== undefined)
}

function unpadded(text: string): string {
  return text.replace(/={1,2}$/, '')
}

/** Returns the HMAC of the parts in order. Text counts as UTF-8. */
export function hmacOf(algorithm: string, key: KeyObject, ...parts: (string | Buffer)[]): Buffer {
  const hmac = createHmac(algorithm, key)
  for (const part of parts) hmac.update(part)
  return hmac.digest()
}

/** Compares in constant time. A digest's length is no secret. */
export function matchesAny(digest: Buffer, signatures: readonly Buffer[]): boolean {
  return signatures.some(
    (given) => given.length === digest.length && timingSafeEqual(given, digest),
  )
}

/** Verifies that one of `signatures` is the HMAC of `preamble` followed by the body. */
export function hmacSignature(
  algorithm: string,
  signatures: readonly Buffer[],
  preamble?: string,
  timestamp?: string,
): ParsedSignature {
  return {
    timestamp,
    isSignedBy(key, body) {
      const hmac = createHmac(algorithm, key)
      // Node reads header bytes as Latin-1, so this restores the bytes that were sent.
      if (preamble) hmac.update(preamble, 'latin1')
      return matchesAny(hmac.update(body).digest(), signatures)
    },
  }
}
