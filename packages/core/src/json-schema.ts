/** The keys that a JSON Pointer names (RFC 6901). */
export function pointerSteps(pointer: string): string[] {
  const tokens = pointer.split('/').slice(1)
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/**
 * The `libraryOptions` of a Standard JSON Schema conversion, by vendor. They tell the library to
 * put "any value" for what JSON Schema cannot say, such as a date, where it would otherwise throw.
 */
export const LENIENT_CONVERSION: Readonly<Record<string, Record<string, unknown>>> = {
  zod: { unrepresentable: 'any' },
  arktype: { fallback: ({ base }: { base: unknown }): unknown => base },
}
