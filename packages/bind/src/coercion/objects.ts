import { isObject, type JsonObject } from '../json-value.js'
import { CHARSET_FIELD, type Fields, Grouping, splitField } from '../parse/fields.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'
import type { CoercionContext } from './context.js'
import { planOf } from './plan.js'

/** Coerces fields to the properties of an object. */
export function toObject(shape: Shape, raw: Fields, context: CoercionContext): JsonObject {
  const { properties, required } = shape
  const isForm = context.inputKind === 'form'
  const isExact = Object.keys(raw).every((key) => properties.has(key))
  const fields = isExact ? raw : groupByProperty(shape, raw, context.inputKind !== 'xml')
  const value: JsonObject = {}
  for (const key of Object.keys(fields)) {
    const member = shape.member(key)
    const field = fields[key]
    if (field === undefined) continue
    // This field was for the parser, so a schema need not make room for it.
    if (isForm && key === CHARSET_FIELD && !member.allows('string')) continue
    if (key === '__proto__' || (key === 'constructor' && isObject(field))) {
      context.faults.addParseFault('propertyNames', 'is not an allowed name', key)
    } else if (member.isNever) {
      value[key] = field
    } else if (!isBlank(field) || planOf(member).allowsEmpty) {
      value[key] = context.child(member, field, key)
    } else if (required.has(key)) {
      fillBlank(member, key, value, context)
    }
  }
  if (isForm) fillUncheckedBoxes(shape, value)
  return value
}

const isBlank = (raw: unknown): boolean => typeof raw === 'string' && raw.trim() === ''

/** A required field that was left blank becomes `null`, `[]` or `{}`, if its schema allows one. */
function fillBlank(member: Shape, key: string, value: JsonObject, context: CoercionContext): void {
  if (member.allows('null')) value[key] = null
  else if (member.allows('array')) value[key] = []
  else if (member.allows('object')) value[key] = context.child(member, {}, key)
}

/** A browser sends nothing for a checkbox that is not ticked. */
function fillUncheckedBoxes(shape: Shape, value: JsonObject): void {
  for (const key of shape.required) {
    if (Object.hasOwn(value, key)) continue
    const member = shape.member(key)
    if (member.allows('boolean') && !member.allows('string')) value[key] = false
  }
}

/** Maps lower-case names to declared ones. Names that differ only by case must match exactly. */
const namesByLowerCase = memoizeByShape((shape) => {
  const names = new Map<string, string | undefined>()
  for (const name of shape.properties.keys()) {
    names.set(name.toLowerCase(), names.has(name.toLowerCase()) ? undefined : name)
  }
  return names
})

function declaredName(shape: Shape, key: string): string | undefined {
  return shape.properties.has(key) ? key : namesByLowerCase(shape).get(key.toLowerCase())
}

/**
 * Groups the fields by the property that each names. The schema directs this, so `hub.mode` stays
 * one name if it is declared, and a field's name cannot create objects that the schema lacks.
 */
function groupByProperty(shape: Shape, fields: Fields, hasPaths: boolean): Fields {
  const grouping = new Grouping()
  for (const [key, value] of Object.entries(fields)) {
    const whole = declaredName(shape, key)
    if (whole !== undefined || !hasPaths) {
      grouping.add(whole ?? key, undefined, value)
      continue
    }
    const [head, rest] = splitField(key)
    const name = declaredName(shape, head) ?? head
    const isPath = rest === undefined || key.startsWith('[') || continuesPath(shape, name, rest)
    if (isPath) grouping.add(name, rest, value)
    else grouping.add(key, undefined, value)
  }
  return grouping.members
}

/** Whether the rest of a field's name is a path into the member that its first step names. */
function continuesPath(shape: Shape, name: string, rest: string): boolean {
  const member = shape.member(name)
  if (shape.properties.has(name) && (!member.types || rest.startsWith('['))) return true
  const isDescribed = member.types !== undefined || member.branching !== undefined
  return isDescribed && (member.allows('object') || member.allows('array'))
}
