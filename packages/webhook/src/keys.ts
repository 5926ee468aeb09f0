import { createPublicKey, createSecretKey, type KeyObject } from 'node:crypto'
import { types } from 'node:util'
import type { OptionPath } from '#core/internal'
import type { Keys } from './scheme.js'
import { decode } from './signature.js'

// No error message in this file includes the given value, because that may be the secret.

export type ToKey = (secret: string | Buffer, at: OptionPath) => KeyObject

const trimmedKeys = new WeakMap<KeyObject, KeyObject>()

/** Uses the secret as the key without trimming it, since white space may really be part of it. */
export const plainKey: ToKey = (secret) => {
  const key = secretKey(secret)
  if (isPadded(secret)) trimmedKeys.set(key, secretKey(trim(secret)))
  return key
}

function secretKey(secret: string | Buffer): KeyObject {
  return typeof secret === 'string' ? createSecretKey(secret, 'utf8') : createSecretKey(secret)
}

/** Returns the keys that result from trimming those secrets that have white space around them. */
export function trimmedKeysOf(keys: readonly KeyObject[]): KeyObject[] {
  return keys.flatMap((key) => trimmedKeys.get(key) ?? [])
}

function isPadded(secret: string | Buffer): boolean {
  return secret.length !== trim(secret).length
}

/** Removes the white space around a secret. In bytes, only ASCII white space counts. */
function trim(secret: string | Buffer): string | Buffer {
  if (typeof secret === 'string') return secret.trim()
  return Buffer.from(secret.toString('latin1').replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, ''), 'latin1')
}

/** Rejects an encoded key, and names white space as the cause where there is some. */
function rejectEncoded(secret: string, at: OptionPath, format: string): never {
  const cause = isPadded(secret) ? ', but starts or ends with a space or line break' : ''
  return at.fail(`must be ${format}${cause}`)
}

/** A Standard Webhooks secret is base64 after its prefix. Bytes are the decoded key. */
export const base64Key: ToKey = (secret, at) => {
  if (typeof secret !== 'string') {
    // A file that is read without an encoding gives the secret's text as bytes.
    const isText = secret.toString('latin1').startsWith('whsec_')
    return isText
      ? at.fail('holds whsec_ text as bytes: pass it as a string')
      : plainKey(secret, at)
  }
  const bytes = decode(secret.replace(/^whsec_/, ''), 'base64')
  return bytes ? createSecretKey(bytes) : rejectEncoded(secret, at, 'whsec_ and then base64')
}

export const ed25519Key: ToKey = (given, at) => {
  const bytes = typeof given === 'string' ? decode(given, 'hex') : given
  if (bytes?.length !== 32) {
    return typeof given === 'string'
      ? rejectEncoded(given, at, '64 hex digits')
      : at.fail('must be 32 bytes, or a string of 64 hex digits')
  }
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
  return secrets.map((member) => {
    const secret = types.isUint8Array(member) ? Buffer.from(member) : member
    return (typeof secret === 'string' || Buffer.isBuffer(secret)) && trim(secret).length > 0
      ? toKey(secret, at)
      : at.fail('is empty or missing: it must be a string or bytes, or a list of them')
  })
}
