/**
 * The `libraryOptions` of a Standard JSON Schema conversion, by vendor. They tell the library to
 * put "any value" for what JSON Schema cannot say, such as a date, where it would otherwise throw.
 */
export const LENIENT_CONVERSION: Readonly<Record<string, Record<string, unknown>>> = {
  zod: { unrepresentable: 'any' },
  arktype: { fallback: ({ base }: { base: unknown }): unknown => base },
}
