import { createHmac, timingSafeEqual } from 'node:crypto'
import type { Claim } from './scheme.js'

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
