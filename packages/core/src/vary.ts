import type { FastifyReply } from 'fastify'

/** The members of a comma-separated header that has no quoted strings, over all of its lines. */
export function splitList(header: string | number | readonly string[] | undefined): string[] {
  if (header === undefined) return []
  return String(header)
    .split(',')
    .map((member) => member.trim())
    .filter((member) => member !== '')
}

/** Merges `names`, a ready `Vary` value such as `'Accept, Origin'`, into the reply's own. */
export function addVary(reply: FastifyReply, names: string): void {
  const current = reply.getHeader('vary')
  reply.header('vary', current === undefined ? names : mergeVary(splitList(current), names))
}

function mergeVary(current: string[], names: string): string {
  const present = new Set(current.map((name) => name.toLowerCase()))
  const merged = [
    ...current,
    ...splitList(names).filter((name) => !present.has(name.toLowerCase())),
  ]
  return merged.includes('*') ? '*' : merged.join(', ')
}
