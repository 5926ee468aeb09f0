/** The keys that a JSON Pointer names (RFC 6901). */
export function pointerSteps(pointer: string): string[] {
  const tokens = pointer.split('/').slice(1)
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'))
}
