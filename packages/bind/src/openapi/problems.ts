import {
  PROBLEM_MEMBERS,
  PROBLEM_TYPE,
  type ProblemVariant,
  type RouteContract,
} from '#core/internal'
import type { Schema } from '../schema/schema.js'
import { type Components, Reference } from './components.js'
import type { Response } from './document.js'
import { SchemaWriter, type WriterContext } from './schema-writer.js'

/** The statuses of the problems that Okapi makes itself, which have no `code`. */
const OWN_STATUSES = new Set([400, 401, 404, 406, 412, 413, 415, 416, 428, 500, 504])

const PROBLEM = new Reference('Problem', 'output')

const OWNER = "Okapi's problems"

/** Adds the component that all problems extend. `added` has the fields of `problemSchema`. */
export function defineProblem(components: Components, added: Schema = {}): void {
  const schema = withMembers(added, PROBLEM_MEMBERS, ['type', 'title', 'status'])
  components.add({ reference: PROBLEM, schema, source: schema, owner: OWNER })
}

/** Adds the `default` response, unless the operation describes a problem there itself. */
export function addDefaultProblem(responses: Record<string, Response>): void {
  addProblem(responses, 'default', 'Any other problem', PROBLEM.toSchema())
}

/**
 * Writes an operation's problem responses. `problemSchema` describes fields that these problems
 * have, and that the `Problem` component lacks.
 */
export function finishProblems(
  responses: Record<string, Response>,
  contract: RouteContract,
  problemSchema: unknown,
  context: WriterContext,
): void {
  const added = problemSchema ? withMembers(fieldsIn(problemSchema, context)) : undefined
  const statuses = new Set(contract.problems.map(({ status }) => status)).add('default')
  for (const status of statuses) {
    const entries = contract.problems.filter((entry) => entry.status === status)
    const variants = entries.flatMap((entry) => entry.variants)
    const branches = variants
      .map((variant) => branchOf(variant, context))
      .filter((branch) => branch !== undefined)
    const isPlainSent = status === 'default' || OWN_STATUSES.has(status)
    // A named problem's members are optional, so it covers the plain problem too.
    if (branches.length === 0 || (isPlainSent && !variants.some(({ name }) => name))) {
      branches.push(PROBLEM.toSchema())
    }
    const [first = {}] = branches
    const union = branches.length > 1 ? { anyOf: branches } : first
    const description = entries.map((entry) => entry.description).join('. ') || 'Any other problem'

    // The merged form that `describeProblem` wrote is replaced, and the route's own is kept.
    const own = contract.declaredStatuses.includes(String(status))
    if (!own) delete responses[status]
    addProblem(responses, status, description, added ? { allOf: [union, added] } : union)
  }
}

/** Returns the keywords of an object's schema, to be merged into a problem's. */
export function fieldsIn(schema: unknown, context: WriterContext): Schema {
  return new SchemaWriter(schema, 'output', context).writeInline()
}

/** A problem is sent with its own media type, whatever else the route declares for the status. */
function addProblem(
  responses: Record<string, Response>,
  status: number | 'default',
  description: string,
  schema: Schema,
): void {
  const own = responses[status]
  const content = { ...own?.content }
  content[PROBLEM_TYPE] ??= { schema }
  responses[status] = { description, ...own, content }
}

function branchOf(
  { name, members, code, data }: ProblemVariant,
  context: WriterContext,
): Schema | undefined {
  if (code !== undefined) {
    // The key of an entry is a string, but a numeric tag is sent as the error has it.
    const isNumeric = String(Number(code)) === code
    const literal = isNumeric ? { enum: [code, Number(code)] } : { type: 'string', enum: [code] }
    const own = withMembers(data ? fieldsIn(data, context) : {}, { code: literal }, ['code'])
    return { title: code, allOf: [PROBLEM.toSchema(), own] }
  }
  if (name === undefined) return undefined
  const reference = new Reference(name, 'output')
  const schema = { allOf: [PROBLEM.toSchema(), withMembers({}, members)] }
  context.components.add({ reference, schema, source: schema, owner: OWNER })
  return reference.toSchema()
}

/** Adds members to an object's schema, and opens it, as a problem has other members besides. */
function withMembers(schema: Schema, members: object = {}, required: string[] = []): Schema {
  const { additionalProperties: _closed, unevaluatedProperties: _sealed, ...open } = schema
  const names = [...new Set([...required, ...(schema.required ?? [])])]
  return {
    ...open,
    type: 'object',
    ...(names.length > 0 && { required: names }),
    properties: { ...members, ...schema.properties },
  }
}
