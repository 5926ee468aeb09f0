/**
 * Splits a field name after its first step: `a[b].c` into `a` and `[b].c`, that into `b` and `c`.
 * The rest is `undefined` where the name is a single step. A step in brackets may hold dots.
 */
export function splitField(name: string): [head: string, rest: string | undefined] {
  if (name.startsWith('[')) {
    const close = name.indexOf(']')
    const rest = name.slice(close + 1)
    if (close === -1 || !/^(?:$|\[|\..)/s.test(rest)) return [name, undefined]
    return [name.slice(1, close), rest.replace(/^\./, '') || undefined]
  }
  const end = name.search(/[.[]/)
  if (end < 1) return [name, undefined]
  const isDot = name[end] === '.'
  const isWellFormed = isDot ? end < name.length - 1 : name.includes(']', end)
  return isWellFormed ? [name.slice(0, end), name.slice(isDot ? end + 1 : end)] : [name, undefined]
}

export function hasMoreSteps(name: string, limit: number): boolean {
  const [, rest] = splitField(name)
  return rest !== undefined && (limit === 1 || hasMoreSteps(rest, limit - 1))
}
