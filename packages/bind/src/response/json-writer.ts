import { asText, entriesOf } from './data-values.js'

interface WriterOptions {
  /** Keys to leave out at any depth. */
  hiddenKeys: ReadonlySet<string>
  mayHaveCollections: boolean
  /** Whether the members of a `Set` or a `Map` have lost their undeclared and hidden fields. */
  filtersCollections: boolean
}

/**
 * Creates a `JSON.stringify` that writes a `Set` as an array, a `Map` as an object, and a `bigint`
 * as a string, so no client rounds it. A replacer is slow, so it is a fallback.
 */
export function createJsonWriter(options: WriterOptions): (value: unknown) => string | undefined {
  const { hiddenKeys, mayHaveCollections, filtersCollections } = options

  function replacer(key: string, member: unknown): unknown {
    if (hiddenKeys.has(key)) return undefined
    if (typeof member === 'bigint') return String(member)
    if (!(member instanceof Set || member instanceof Map)) return member
    if (!filtersCollections && [...member.values()].some(hasFields)) {
      throw new TypeError('A Set or Map of objects cannot be filtered. Use an array or a record')
    }
    return member instanceof Set ? [...member] : entriesOf(member)
  }

  return (value) => {
    if (hiddenKeys.size > 0) return JSON.stringify(value, replacer)
    try {
      const text: string | undefined = JSON.stringify(value)
      if (!mayHaveCollections || !text?.includes('{}')) return text
    } catch {
      // The value has a `bigint`. For any other cause, the second attempt throws again.
    }
    return JSON.stringify(value, replacer)
  }
}

const hasFields = (value: unknown): boolean => value !== null && typeof asText(value) === 'object'
