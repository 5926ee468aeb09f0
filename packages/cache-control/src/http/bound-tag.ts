// Two tenants may both have version 7 of one URL, and share a browser. An ETag is therefore sent with
// the hash of the caller's key, as `"7~k.HASH"`.
import { tagsIn } from './entity-tag.js'

const MARK = '~k.'

/** The part that `bindTag` adds, with a hash or without one. */
const ANY_BINDING = /~k\.(?:[\w-]{27})?(?="|$)/g

/** Returns the ETag as it is sent to callers with this key. An unquoted one stays unquoted. */
export function bindTag(tag: string, hash: string): string {
  return tag.endsWith('"') ? `${tag.slice(0, -1)}${MARK}${hash}"` : `${tag}${MARK}${hash}`
}

/** Returns the tags of a list that are bound to this key, as the app knows them, if there are any. */
export function unbindTags(list: string, hash: string): string | undefined {
  if (list === '*') return list
  const binding = MARK + hash
  if (list.endsWith(binding)) return list.slice(0, -binding.length)
  const own = tagsIn(list).filter((tag) => tag.endsWith(`${binding}"`))
  return own.map((tag) => `${tag.slice(0, -binding.length - 1)}"`).join(', ') || undefined
}

/** Returns the list with its tags as the app knows them, whichever key they are bound to. */
export function stripBindings(list: string): string {
  return list.replace(ANY_BINDING, '')
}
