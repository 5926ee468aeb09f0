import type { StandardSchemaV1 } from '@standard-schema/spec'

/** With the members by which Zod, Valibot and ArkType say more than the standard. */
export type Issue = StandardSchemaV1.Issue & {
  /** The rule that failed, in Zod and ArkType. */
  code?: unknown
  /** The rule that failed, in Valibot. */
  type?: unknown
  expected?: unknown
  /** The issues of a union's branches, in Zod and in Valibot. */
  errors?: Issue[][]
  issues?: Issue[]
}

interface Words {
  /** The message, if the app wrote it. */
  own: string | undefined
  /** What to say in place of the library's message, which may quote the value. */
  stock: string
}

const REFINEMENTS = new Set<unknown>(['custom', 'check', 'partial_check', 'raw_check', 'predicate'])

/** Zod's and Valibot's own messages. They are told by their words, as no issue says who wrote it. */
const STOCK_MESSAGES = [
  /^(?:Too small:|Too big:|Unrecognized key)/,
  /^Invalid (?:input|discriminator|enum value\.|key in |value in )/,
  /^Invalid (?:email address|URL|UUID|JWT|ISO \w+|IPv\d \w+)$/,
  /^Invalid [\w -]+: /,
]

/** Whether an issue comes from a function of the app's, which JSON Schema cannot show. */
export function isRefinement(issue: Issue): boolean {
  return REFINEMENTS.has(issue.code ?? issue.type)
}

export function wordsOf({ message, expected }: Issue, vendor: string): Words {
  if (vendor === 'arktype') return arkTypeWords(message, String(expected))
  const isStock = STOCK_MESSAGES.some((pattern) => pattern.test(message))
  return { own: isStock ? undefined : message, stock: 'is not valid' }
}

/** ArkType's own message is `expected` in a sentence, which may go on to quote the value. */
function arkTypeWords(message: string, expected: string): Words {
  const isStock = message.includes(expected) || message.includes(' (was ')
  const isPhrase = !/\n| must /.test(expected)
  return {
    own: isStock ? undefined : message,
    stock: isPhrase ? `must be ${expected}` : 'is not valid',
  }
}
