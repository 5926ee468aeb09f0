import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord, pointerSteps } from '#core/internal'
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
import { toCodeAndDetail } from '../messages.js'
import { describeZodFormat, isBeyondJson, zodRuleOf } from './zod-rules.js'

/** The most JSON Schema errors to collect for matching against a library's issues. */
const MAX_SCHEMA_FAULTS = 1000

/**
 * Turns a library's issues into faults. If the JSON Schema conversion finds the same error, its
 * code and message are used, so that errors look alike for every library. A custom message is kept.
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
    const { custom, fallback } = messageOf(issue, vendor)
    const candidates = isRefinement(issue) ? [] : schemaFaults
    const found = takeMatchingFault(issue, pointer, candidates, used)
    const match = vendor === 'zod' ? bestFault(issue, statedFault(issue, faults), found) : found
    const related =
      custom || match ? [] : candidates.filter((each) => isRelated(each, pointer, issue))
    if (related.length === 0) {
      const detail = custom ?? match?.detail ?? fallback
      const fault = { in: faults.source, pointer, code: match?.code ?? 'custom', detail }
      faults.push(withRule(fault, ruleFor(match, custom, withInput(issue, pointer, value))))
      continue
    }
    const messages = customMessagesIn(issue, pointer, vendor)
    const inner = innerIssuesOf(issue, pointer, vendor)
    for (const fault of related) {
      const message = messages.get(fault.pointer)
      const cause = withInput(inner.get(fault.pointer) ?? issue, fault.pointer, value)
      faults.push(
        withRule({ ...fault, detail: message ?? fault.detail }, ruleFor(fault, message, cause)),
      )
    }
  }
}

/** Returns the rule of a JSON Schema fault, with the library's issue and any custom message. */
function ruleFor(
  fault: BindFault | undefined,
  custom: string | undefined,
  issue: Issue,
): BrokenRule {
  const rule = fault && ruleOf(fault)
  const params = rule?.params ?? asRecord(issue.params)
  return { params, message: custom ?? rule?.message, issue }
}

/** Zod removes the `input` of an issue, but its locales need it to name the type that was sent. */
function withInput(issue: Issue, pointer: string, value: unknown): Issue {
  if (!Object.hasOwn(issue, 'message') || 'input' in issue) return issue
  const input = pointerSteps(pointer).reduce((parent, key) => asRecord(parent)[key], value)
  return { ...issue, input }
}

/** Returns the fault that one of Zod's issues states by itself. */
function statedFault(issue: Issue, { source }: Faults): BindFault | undefined {
  const rule = zodRuleOf(issue)
  if (!rule) return undefined
  const [code, detail] = toCodeAndDetail(rule)
  return withRule({ in: source, pointer: pointerOf(issue), code, detail }, { params: rule.params })
}

/** Chooses between the fault that Zod states and the one that the JSON Schema has found. */
function bestFault(
  issue: Issue,
  stated: BindFault | undefined,
  found: BindFault | undefined,
): BindFault | undefined {
  if (!found) return stated
  if (found.code === 'pattern') {
    const rule = ruleOf(found)
    const named = stated?.code === 'format' ? stated.detail : undefined
    const detail = named ?? describeZodFormat(issue, rule?.params.pattern)
    if (detail) return withRule({ ...found, detail }, rule)
  }
  // Zod checks a number's bounds only on a number, so it has coerced this value.
  const isCoerced = found.code === 'type' && asRecord(issue).origin === 'number'
  return stated && (isCoerced || isBeyondJson(issue)) ? stated : found
}

function jsonSchemaFaults(jsonShape: Shape, value: unknown, { source }: Faults): BindFault[] {
  const found = new Faults(MAX_SCHEMA_FAULTS)
  found.source = source
  if (value === undefined) found.add('required', 'is required')
  else collectErrors(jsonShape, value, found)
  // Libraries emit both `format` and `pattern` for one rule, and `format` has the better message.
  const formatted = new Set(found.list.flatMap((f) => (f.code === 'format' ? f.pointer : [])))
  return found.list.filter(({ code, pointer }) => code !== 'pattern' || !formatted.has(pointer))
}

export function pointerOf({ path = [] }: Issue): string {
  return toPointer(Array.from(path, (step) => (typeof step === 'object' ? step.key : step)))
}

/** Each pattern matches the names that JSON Schema and the libraries have for one kind of rule. */
const RULE_KINDS = [/min|small/i, /max|big/i, /multiple|divisor/, /pattern|regex|format/]

const ruleKindOf = (rule: unknown): number =>
  RULE_KINDS.findIndex((names) => names.test(String(rule)))

/**
 * Finds the JSON Schema fault that corresponds to an issue. One field may break several rules,
 * which the library may list in another order.
 */
function takeMatchingFault(
  issue: Issue,
  pointer: string,
  candidates: BindFault[],
  used: Set<BindFault>,
): BindFault | undefined {
  const here = candidates.filter((fault) => fault.pointer === pointer)
  const kind = ruleKindOf(issue.code ?? issue.type)
  const alike = here.filter((fault) => ruleKindOf(fault.code) === kind)
  const best = alike.length > 0 ? alike : here
  const match = best.find((fault) => !used.has(fault)) ?? best[0]
  if (match) used.add(match)
  return match
}

/**
 * Tells whether a fault at another path explains an issue. A library reports a failed union or
 * unknown keys on the parent object. It may also treat an array as an object, and report that
 * object's properties as missing.
 */
function isRelated(fault: BindFault, pointer: string, issue: Issue): boolean {
  if (isWithin(fault.pointer, pointer)) {
    return issue.code !== 'unrecognized_keys' || fault.code === 'additionalProperties'
  }
  return fault.code === 'type' && isWithin(pointer, fault.pointer)
}

/** Collects the custom messages inside a union's branches, by JSON Pointer. */
function customMessagesIn(
  union: Issue,
  at: string,
  vendor: string,
  found: Map<string, string> = new Map(),
): Map<string, string> {
  for (const issue of branchIssues(union, vendor).slice(0, MAX_SCHEMA_FAULTS)) {
    const pointer = at + pointerOf(issue)
    const { custom } = messageOf(issue, vendor)
    if (custom && !isRefinement(issue) && !found.has(pointer)) found.set(pointer, custom)
    customMessagesIn(issue, pointer, vendor, found)
  }
  return found
}

/** Collects the issues inside a union's branches. Of several at one JSON Pointer, the last stays. */
function innerIssuesOf(
  union: Issue,
  at: string,
  vendor: string,
  found: Map<string, Issue> = new Map(),
): Map<string, Issue> {
  for (const issue of branchIssues(union, vendor).slice(0, MAX_SCHEMA_FAULTS)) {
    const pointer = at + pointerOf(issue)
    innerIssuesOf(issue, pointer, vendor, found.set(pointer, issue))
  }
  return found
}

function branchIssues({ errors, issues }: Issue, vendor: string): Issue[] {
  if (vendor === 'zod') return errors?.flat() ?? []
  return vendor === 'valibot' ? (issues ?? []) : []
}

/** A Standard Schema issue, with the extra properties of Zod, Valibot and ArkType. */
export type Issue = StandardSchemaV1.Issue & {
  /** The rule that failed, in Zod and ArkType. */
  code?: unknown
  /** The rule that failed, in Valibot. */
  type?: unknown
  expected?: unknown
  input?: unknown
  /** The arguments that the app gave a Zod refinement. */
  params?: unknown
  /** The issues of a union's branches, in Zod and in Valibot. */
  errors?: Issue[][]
  issues?: Issue[]
}

interface IssueMessage {
  /** The message, if it is a custom one. */
  custom: string | undefined
  /** The replacement for the library's built-in message, which may quote the value. */
  fallback: string
}

const REFINEMENTS = new Set<unknown>(['custom', 'check', 'partial_check', 'raw_check', 'predicate'])

/** Matches Zod's and Valibot's built-in messages. An issue has no flag for a custom message. */
const BUILT_IN_MESSAGES = [
  /^(?:Too small:|Too big:|Unrecognized key)/,
  /^Invalid (?:input|discriminator|enum value\.|key in |value in )/,
  /^Invalid (?:email address|URL|UUID|JWT|ISO \w+|IPv\d \w+)$/,
  /^Invalid [\w -]+: /,
]

/** Tells whether an issue comes from a refinement, which JSON Schema cannot express. */
export function isRefinement(issue: Issue): boolean {
  return REFINEMENTS.has(issue.code ?? issue.type)
}

function messageOf({ message, expected }: Issue, vendor: string): IssueMessage {
  if (vendor === 'arktype') return arkTypeMessage(message, String(expected))
  const isBuiltIn = BUILT_IN_MESSAGES.some((pattern) => pattern.test(message))
  return { custom: isBuiltIn ? undefined : message, fallback: 'is not valid' }
}

/** ArkType's built-in message contains `expected`, and may also quote the value. */
function arkTypeMessage(message: string, expected: string): IssueMessage {
  const isBuiltIn = message.includes(expected) || message.includes(' (was ')
  const isPhrase = !/\n| must /.test(expected)
  return {
    custom: isBuiltIn ? undefined : message,
    fallback: isPhrase ? `must be ${expected}` : 'is not valid',
  }
}
