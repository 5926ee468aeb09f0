import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type BindFault, Faults, isWithin, toPointer } from '../faults.js'
import { explain } from './explanation.js'
import type { Shape } from './shape.js'

/** With the members by which Zod, Valibot and ArkType say more than the standard. */
type Issue = StandardSchemaV1.Issue & {
  code?: unknown
  type?: unknown
  expected?: unknown
  /** The issues of a union's branches, in Zod and in Valibot. */
  errors?: Issue[][]
  issues?: Issue[]
}

const REFINEMENTS = new Set<unknown>(['custom', 'check', 'partial_check', 'raw_check', 'predicate'])

/** How Zod's and Valibot's own messages start. Valibot's go on to quote the value. */
const STOCK_MESSAGE =
  /^(?:Too (?:small|big):|Unrecognized key|Invalid (?:input|[\w -]+: |(?:email address|URL|UUID|ISO \w+|IPv\d \w+)$|discriminator))/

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
  const guided = new Faults(GUIDED)
  guided.source = faults.source
  if (value === undefined) guided.add('required', 'is required')
  else explain(guide, value, guided)
  // Libraries spell a format as a pattern too, and the format has the better words.
  const formats = new Set(guided.list.filter(({ code }) => code === 'format').map((f) => f.pointer))
  const known = guided.list.filter(
    ({ code, pointer }) => code !== 'pattern' || !formats.has(pointer),
  )
  const used = new Set<BindFault>()

  for (const issue of issues) {
    if (faults.truncated) return
    const pointer = pointerOf(issue)
    const { own, stock } = wordsOf(issue, vendor)
    const candidates = isRefinement(issue) ? [] : known
    const here = candidates.filter((fault) => fault.pointer === pointer)
    const twin = here.find((fault) => !used.has(fault)) ?? here[0]
    if (twin) used.add(twin)
    const related =
      own || twin ? [] : candidates.filter((fault) => isRelated(fault, pointer, issue))
    const inner = related.length > 0 ? ownMessagesIn(issue, pointer, vendor, new Map()) : undefined
    for (const fault of related)
      faults.push({ ...fault, detail: inner?.get(fault.pointer) ?? fault.detail })
    if (related.length > 0) continue
    const detail = own ?? twin?.detail ?? stock
    faults.push({ in: faults.source, pointer, code: twin?.code ?? 'custom', detail })
  }
}

const isRefinement = (issue: Issue): boolean => REFINEMENTS.has(issue.code ?? issue.type)

function pointerOf({ path = [] }: Issue): string {
  return toPointer(Array.from(path, (step) => (typeof step === 'object' ? step.key : step)))
}

/** The messages that the app wrote for rules inside a union, by pointer. */
function ownMessagesIn(
  union: Issue,
  at: string,
  vendor: string,
  found: Map<string, string>,
): Map<string, string> {
  const inner = vendor === 'zod' ? union.errors?.flat() : vendor === 'valibot' ? union.issues : []
  for (const issue of inner?.slice(0, GUIDED) ?? []) {
    const pointer = at + pointerOf(issue)
    const { own } = wordsOf(issue, vendor)
    if (own && !isRefinement(issue) && !found.has(pointer)) found.set(pointer, own)
    ownMessagesIn(issue, pointer, vendor, found)
  }
  return found
}

/**
 * A library puts the fault of a union, or of unknown keys, on the object around the fields. And it
 * may take a list for an object, and miss the object's fields in it.
 */
function isRelated(fault: BindFault, pointer: string, issue: Issue): boolean {
  if (!isWithin(fault.pointer, pointer))
    return fault.code === 'type' && isWithin(pointer, fault.pointer)
  return issue.code !== 'unrecognized_keys' || fault.code === 'additionalProperties'
}

/** The message if the app wrote it, and what to say in place of the library's own. */
function wordsOf({ message, expected }: Issue, vendor: string): { own?: string; stock: string } {
  if (vendor !== 'arktype') {
    return { own: STOCK_MESSAGE.test(message) ? undefined : message, stock: 'is not valid' }
  }
  // ArkType's own message is `expected` in a sentence, which may go on to quote the value.
  const wanted = String(expected)
  const isStock = message.includes(wanted) || message.includes(' (was ')
  return {
    own: isStock ? undefined : message,
    stock: /\n| must /.test(wanted) ? 'is not valid' : `must be ${wanted}`,
  }
}
