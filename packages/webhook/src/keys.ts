import { createPublicKey, createSecretKey, type KeyObject } from 'node:crypto'
import type { OptionPath } from '#core/internal'
import type { Keys } from './scheme.js'
import { decode } from './signature.js'

// No error message in this file includes the given value, because that may be the secret.

export type ToKey = (secret: string, at: OptionPath) => KeyObject

const trimmedKeys = new WeakMap<KeyObject, KeyObject>()

/** Uses the text as the key without trimming it, since white space may really be part of a secret. */
export const textKey: ToKey = (secret) => {
  const key = createSecretKey(secret, 'utf8')
  if (isPadded(secret)) trimmedKeys.set(key, createSecretKey(secret.trim(), 'utf8'))
  return key
}

/** Returns the keys that result from trimming those secrets that have white space around them. */
export function trimmedKeysOf(keys: readonly KeyObject[]): KeyObject[] {
  return keys.flatMap((key) => trimmedKeys.get(key) ?? [])
}

function isPadded(secret: string): boolean {
  return secret !== secret.trim()
}

/** Rejects an encoded key, and names white space as the cause where there is some. */
function rejectEncoded(secret: string, at: OptionPath, format: string): never {
  const cause = isPadded(secret) ? ', but starts or ends with a space or line break' : ''
  return at.fail(`must be ${format}${cause}`)
}

/** A Standard Webhooks secret is base64 after its prefix. */
export const base64Key: ToKey = (secret, at) => {
  const bytes = decode(secret.replace(/^whsec_/, ''), 'base64')
  return bytes ? createSecretKey(bytes) : rejectEncoded(secret, at, 'whsec_ and then base64')
}

export const ed25519Key: ToKey = (hex, at) => {
  const bytes = decode(hex, 'hex')
  if (bytes?.length !== 32) return rejectEncoded(hex, at, '64 hex digits')
  const key = { kty: 'OKP', crv: 'Ed25519', x: bytes.toString('base64url') }
  return createPublicKey({ key, format: 'jwk' })
}

/** Turns a `secret` option into keys. Fixed secrets are validated at once, to fail at start-up. */
export function keysOf(secret: unknown, toKey: ToKey, at: OptionPath): Keys {
  if (typeof secret !== 'function') return toKeys(secret, toKey, at)
  return async (request) => toKeys(await secret(request), toKey, at)
}

function toKeys(given: unknown, toKey: ToKey, at: OptionPath): KeyObject[] {
  // The copy turns a hole in the list into `undefined`, which `map` would otherwise skip.
  const secrets: unknown[] = Array.isArray(given) ? [...given] : [given]
  if (secrets.length === 0) at.fail('is an empty list')
  return secrets.map((secret) =>
    typeof secret === 'string' && secret.trim() !== ''
      ? toKey(secret, at)
      : at.fail('is empty or missing: it must be a string, or a list of them'),
  )
}
