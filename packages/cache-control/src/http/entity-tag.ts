/** An entity tag may contain commas, so a list is split by its quotes (RFC 9110 §8.8.3). */
const ENTITY_TAG = /(?:W\/)?"[^"]*"/g

/** 27 characters are 162 bits of SHA-256, enough to resist even deliberate collisions. */
const DIGEST_LENGTH = 27

/** It is loaded on first use, which keeps it out of an app's cold start. */
let crypto: typeof import('node:crypto') | undefined

/** Returns a short hash that may stand in an ETag. */
export function digestOf(data: string | Uint8Array): string {
  crypto ??= process.getBuiltinModule('node:crypto')
  return crypto.hash('sha256', data, 'base64url').slice(0, DIGEST_LENGTH)
}

/** Returns the ETag of a body. It is weak because the body's compressed forms share it. */
export function weakTagOf(body: string | Uint8Array): string {
  // `trim` only flattens the string in V8. Node validates a flat header value faster.
  return `W/"${digestOf(body)}"`.trim()
}

/** Tells whether a list contains the tag by weak comparison (RFC 9110 §8.8.3.2). */
export function matchesWeakly(list: string, tag: string): boolean {
  if (list === tag) return true
  const wanted = opaqueOf(tag)
  return tagsIn(list).some((candidate) => opaqueOf(candidate) === wanted)
}

/** Tells whether a list contains the tag by strong comparison (RFC 9110 §8.8.3.2). */
export function matchesStrongly(list: string, tag: string): boolean {
  return !tag.startsWith('W/') && tagsIn(list).includes(tag)
}

export function tagsIn(list: string): string[] {
  return list.match(ENTITY_TAG) ?? []
}

function opaqueOf(tag: string): string {
  return tag.startsWith('W/') ? tag.slice(2) : tag
}
