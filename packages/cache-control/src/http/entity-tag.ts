import { hash } from 'node:crypto'

/** A tag may hold commas, so a list is read by its quotes (RFC 9110 §8.8.3). */
const ENTITY_TAG = /(?:W\/)?"[^"]*"/g

/** 162 bits of SHA-256: too many to collide, even in bodies that someone chose to. */
const DIGEST_LENGTH = 27

/** The tag of a body. It is weak because it also stands for the body's compressed forms. */
export function weakTagOf(body: string | Uint8Array): string {
  return `W/"${hash('sha256', body, 'base64url').slice(0, DIGEST_LENGTH)}"`
}

/** Tells whether a list holds the tag, weak or not (RFC 9110 §8.8.3.2). */
export function matchesWeakly(list: string, tag: string): boolean {
  if (list === tag) return true
  const wanted = opaqueOf(tag)
  return tagsIn(list).some((candidate) => opaqueOf(candidate) === wanted)
}

/** Tells whether a list holds the tag, with neither of the two weak (RFC 9110 §8.8.3.2). */
export function matchesStrongly(list: string, tag: string): boolean {
  return !tag.startsWith('W/') && tagsIn(list).includes(tag)
}

function tagsIn(list: string): string[] {
  return list.match(ENTITY_TAG) ?? []
}

function opaqueOf(tag: string): string {
  return tag.startsWith('W/') ? tag.slice(2) : tag
}
