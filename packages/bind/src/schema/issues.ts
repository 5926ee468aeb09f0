import {
  type BindFault,
  type BrokenRule,
  Faults,
  isWithin,
  ruleOf,
  toPointer,
  withRule,
} from '../faults.js'
import { explain } from './explanation.js'
import { type Issue, isRefinement, wordsOf } from './issue-wording.js'
import type { Shape } from './shape.js'

/** How many faults of the guide are searched for those that a library reports. */
const GUIDED = 1000

/**
 * Turns a library's issues into faults. Where the JSON Schema form finds the same fault, its code
 * and words are used, so that all kinds of schema read alike. A message that the app wrote is kept.
 */
export function reportIssues(
  issues: readonly Issue[],
  vendor: string,
  guide: Shape,
  value: unknown,
  faults: Faults,
): void {
  const guided = guidedFaults(guide, value, faults)
  const used = new Set<BindFault>()

  for (const issue of issues) {
    if (faults.truncated) return
    const pointer = pointerOf(issue)
    const { own, stock } = wordsOf(issue, vendor)
    const candidates = isRefinement(issue) ? [] : guided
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

function guidedFaults(guide: Shape, value: unknown, { source }: Faults): BindFault[] {
  const found = new Faults(GUIDED)
  found.source = source
  if (value === undefined) found.add('required', 'is required')
  else explain(guide, value, found)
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
  for (const issue of branchIssues(union, vendor).slice(0, GUIDED)) {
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
