import { isObject, type JsonObject } from '../json-value.js'
import type { Shape } from '../schema/shape.js'
import type { Context } from './context.js'
import { CHARSET_FIELD, type Fields, groupByProperty } from './fields.js'
import { readingOf } from './reading.js'

/** Converts fields into the members of an object. */
export function toObject(shape: Shape, raw: Fields, context: Context): JsonObject {
  const { properties, required } = shape
  const isForm = context.medium === 'form'
  const isExact = Object.keys(raw).every((key) => properties.has(key))
  const fields = isExact ? raw : groupByProperty(shape, raw, context.medium !== 'xml')
  const value: JsonObject = {}
  for (const key of Object.keys(fields)) {
    const member = shape.member(key)
    const field = fields[key]
    if (field === undefined) continue
    // This field was for the parser, so a schema need not make room for it.
    if (isForm && key === CHARSET_FIELD && !member.allows('string')) continue
    if (key === '__proto__' || (key === 'constructor' && isObject(field))) {
      context.faults.addUnreadable('propertyNames', 'is not an allowed name', key)
    } else if (member.isNever) {
      value[key] = field
    } else if (!isBlank(field) || readingOf(member).takesEmpty) {
      value[key] = context.child(member, field, key)
    } else if (required.has(key)) {
      fillBlank(member, key, value, context)
    }
  }
  if (isForm) fillUnticked(shape, value)
  return value
}

const isBlank = (raw: unknown): boolean => typeof raw === 'string' && raw.trim() === ''

/** A required field that was left blank is its type's own nothing, if the type has one. */
function fillBlank(member: Shape, key: string, value: JsonObject, context: Context): void {
  if (member.allows('null')) value[key] = null
  else if (member.allows('array')) value[key] = []
  else if (member.allows('object')) value[key] = context.child(member, {}, key)
}

/** A browser sends nothing for a checkbox that is not ticked. */
function fillUnticked(shape: Shape, value: JsonObject): void {
  for (const key of shape.required) {
    if (Object.hasOwn(value, key)) continue
    const member = shape.member(key)
    if (member.allows('boolean') && !member.allows('string')) value[key] = false
  }
}
