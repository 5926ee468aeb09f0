import { createHmac, timingSafeEqual } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import type { Claim, Reason } from './scheme.js'

export type Encoding = 'hex' | 'base64' | 'base64url'

/** A header's value, or `''`. Node joins a repeated one with commas, which no signature survives. */
export function header(headers: IncomingHttpHeaders, name: string): string {
  return String(headers[name] ?? '')
}

export function unusable(headers: IncomingHttpHeaders, name: string): Reason {
  return `the ${name} header is ${headers[name] === undefined ? 'missing' : 'malformed'}`
}

/** Decodes strictly. `Buffer.from` alone stops at, or skips, what it does not understand. */
export function decode(text: string, encoding: Encoding): Buffer | undefined {
  const bytes = Buffer.from(text, encoding)
  const isWhole =
    encoding === 'hex'
      ? /^(?:[\da-f]{2})+$/i.test(text)
      : bytes.length > 0 && unpadded(bytes.toString(encoding)) === unpadded(text)
  return isWhole ? bytes : undefined
}

const unpadded = (text: string): string => text.replace(/={1,2}$/, '')

/** The members of a list that start with `prefix`, without it: the `v1=` of `t=1,v1=a,v1=b`. */
export function valuesIn(list: string, separator: string, prefix: string): string[] {
  return list
    .split(separator)
    .map((member) => member.trim())
    .filter((member) => member.startsWith(prefix))
    .map((member) => member.slice(prefix.length))
}

export function decodeAll(texts: string[], encoding: Encoding): Buffer[] {
  return texts.map((text) => decode(text, encoding)).filter((bytes) => bytes !== undefined)
}

/** Compares in constant time. A digest's length is no secret. */
export function isAmong(digest: Buffer, signatures: readonly Buffer[]): boolean {
  return signatures.some(
    (given) => given.length === digest.length && timingSafeEqual(given, digest),
  )
}

/** The claim that one of `signatures` is the HMAC of `preamble` and then the body. */
export function hmacClaim(
  algorithm: string,
  signatures: readonly Buffer[],
  preamble?: string,
  timestamp?: string,
): Claim {
  return {
    timestamp,
    isSignedBy(key, body) {
      const hmac = createHmac(algorithm, key)
      // Node reads header bytes as Latin-1, so this gives back those that were sent.
      if (preamble) hmac.update(preamble, 'latin1')
      return isAmong(hmac.update(body).digest(), signatures)
    },
  }
}
