// Error handlers and schema error formatters that were written for Fastify read Ajv's errors. This
// file presents bind's faults in that form.
import type { ErrorObject } from 'ajv'
import { pointerSteps } from '#core/internal'
import { type BindFault, type BindSource, ruleOf, toPointer } from './faults.js'

/** A keyword that Ajv reports on an object, although the fault is that of one of its members. */
interface MemberKeyword {
  /** The key of `params` under which Ajv names the member. */
  param: string
  message(name: string): string
}

const missing: MemberKeyword = {
  param: 'missingProperty',
  message: (name) => `must have required property '${name}'`,
}

const MEMBER_KEYWORDS = new Map<string, MemberKeyword>([
  ['required', missing],
  ['dependentRequired', missing],
  [
    'additionalProperties',
    { param: 'additionalProperty', message: () => 'must NOT have additional properties' },
  ],
  [
    'unevaluatedProperties',
    { param: 'unevaluatedProperty', message: () => 'must NOT have unevaluated properties' },
  ],
  ['propertyNames', { param: 'propertyName', message: () => 'property name must be valid' }],
])

/** Returns Fastify's name for a part of the request. */
export function validationContextOf(source: BindSource): string {
  return source === 'query' ? 'querystring' : source
}

/** Returns a fault as Ajv would report it. Ajv's wording is used wherever it has one. */
export function toAjvError(fault: BindFault): ErrorObject {
  const { code: keyword, pointer, detail } = fault
  const rule = ruleOf(fault)
  const steps = pointerSteps(pointer)
  const member = MEMBER_KEYWORDS.get(keyword)
  const name = member && steps.pop()
  const error = {
    instancePath: toPointer(steps),
    schemaPath: `#${steps.map(schemaStep).join('')}/${keyword}`,
    keyword,
    params: { ...rule?.params },
    message: rule?.message ?? detail,
  }
  if (!member || name === undefined) return error
  const params = { ...error.params, [member.param]: name }
  return { ...error, params, message: rule?.message ?? member.message(name) }
}

/** Returns the `validation` of a problem: Ajv's errors, with each fault's pointer and detail. */
export function toValidationErrors(faults: readonly BindFault[]): ErrorObject[] {
  return faults.map((fault) => ({
    ...toAjvError(fault),
    instancePath: fault.pointer,
    message: fault.detail,
  }))
}

/**
 * References and unions are merged before validation, so `schemaPath` is derived from the value's
 * path.
 */
function schemaStep(key: string): string {
  return /^\d+$/.test(key) ? '/items' : `/properties${toPointer([key])}`
}
