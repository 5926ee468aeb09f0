import type { StandardSchemaV1 } from '@standard-schema/spec'
import {
  type BindFault,
  type BrokenRule,
  Faults,
  isWithin,
  ruleOf,
  toPointer,
  withRule,
} from '../../faults/faults.js'
import type { Shape } from '../../schema/shape.js'
import { collectErrors } from '../collect-errors.js'

/** How many faults of the guide are searched for those that a library reports. */
const MAX_SCHEMA_FAULTS = 1000

/**
 * Turns a library's issues into faults. Where the JSON Schema form finds the same fault, its code
 * and words are used, so that all kinds of schema read alike. A message that the app wrote is kept.
 */
export function reportIssues(
  issues: readonly Issue[],
  vendor: string,
  jsonShape: Shape,
  value: unknown,
  faults: Faults,
): void {
  const schemaFaults = jsonSchemaFaults(jsonShape, value, faults)
  const used = new Set<BindFault>()

  for (const issue of issues) {
    if (faults.truncated) return
    const pointer = pointerOf(issue)
    const { own, stock } = wordsOf(issue, vendor)
    const candidates = isRefinement(issue) ? [] : schemaFaults
    const twin = takeTwin(issue, pointer, candidates, used)
    const related = own || twin ? [] : candidates.filter((each) => isRelated(each, pointer, issue))
    if (related.length === 0) {
      const detail = own ?? twin?.detail ?? stock
      const fault = { in: faults.source, pointer, code: twin?.code ?? 'custom', detail }
      faults.push(withRule(fault, reworded(twin, own)))
      continue
    }
    const messages = ownMessagesIn(issue, pointer, vendor)
    for (const fault of related) {
      const message = messages.get(fault.pointer)
      faults.push(withRule({ ...fault, detail: message ?? fault.detail }, reworded(fault, message)))
    }
  }
}

/** Returns the rule of a guide's fault, with the message that the app wrote if there is one. */
function reworded(fault: BindFault | undefined, own: string | undefined): BrokenRule {
  const rule = fault && ruleOf(fault)
  return { params: rule?.params ?? {}, message: own ?? rule?.message }
}

function jsonSchemaFaults(jsonShape: Shape, value: unknown, { source }: Faults): BindFault[] {
  const found = new Faults(MAX_SCHEMA_FAULTS)
  found.source = source
  if (value === undefined) found.add('required', 'is required')
  else collectErrors(jsonShape, value, found)
  // Libraries spell a format as a pattern too, and the format has the better words.
  const formatted = new Set(found.list.flatMap((f) => (f.code === 'format' ? f.pointer : [])))
  return found.list.filter(({ code, pointer }) => code !== 'pattern' || !formatted.has(pointer))
}

export function pointerOf({ path = [] }: Issue): string {
  return toPointer(Array.from(path, (step) => (typeof step === 'object' ? step.key : step)))
}

/** What the names of one kind of rule have in common, in JSON Schema and in the libraries. */
const FAMILIES = [/min|small/i, /max|big/i, /multiple|divisor/, /pattern|regex|format/]

const familyOf = (rule: unknown): number => FAMILIES.findIndex((names) => names.test(String(rule)))

/** The guide's fault for an issue. One field may break several rules, and in another order. */
function takeTwin(
  issue: Issue,
  pointer: string,
  candidates: BindFault[],
  used: Set<BindFault>,
): BindFault | undefined {
  const here = candidates.filter((fault) => fault.pointer === pointer)
  const family = familyOf(issue.code ?? issue.type)
  const alike = here.filter((fault) => familyOf(fault.code) === family)
  const best = alike.length > 0 ? alike : here
  const twin = best.find((fault) => !used.has(fault)) ?? best[0]
  if (twin) used.add(twin)
  return twin
}

/**
 * A library puts the fault of a union, or of unknown keys, on the object around the fields. And it
 * may take a list for an object, and miss the object's fields in it.
 */
function isRelated(fault: BindFault, pointer: string, issue: Issue): boolean {
  if (isWithin(fault.pointer, pointer)) {
    return issue.code !== 'unrecognized_keys' || fault.code === 'additionalProperties'
  }
  return fault.code === 'type' && isWithin(pointer, fault.pointer)
}

/** The messages that the app wrote for rules inside a union, by pointer. */
function ownMessagesIn(
  union: Issue,
  at: string,
  vendor: string,
  found: Map<string, string> = new Map(),
): Map<string, string> {
  for (const issue of branchIssues(union, vendor).slice(0, MAX_SCHEMA_FAULTS)) {
    const pointer = at + pointerOf(issue)
    const { own } = wordsOf(issue, vendor)
    if (own && !isRefinement(issue) && !found.has(pointer)) found.set(pointer, own)
    ownMessagesIn(issue, pointer, vendor, found)
  }
  return found
}

function branchIssues({ errors, issues }: Issue, vendor: string): Issue[] {
  if (vendor === 'zod') return errors?.flat() ?? []
  return vendor === 'valibot' ? (issues ?? []) : []
}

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
