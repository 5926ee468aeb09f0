import { asRecord } from '#core/internal'
import { isObject } from '../../json-value.js'
import type { Schema } from '../schema.js'
import { inside, type Located, targetOf } from './references.js'

/** Marks hidden properties: `readOnly` ones in a request, and `writeOnly` ones in a response. */
export type HiddenFlag = 'readOnly' | 'writeOnly'

/** Returns the names of a schema's hidden properties, including those from `$ref` and `allOf`. */
export function hiddenProperties(at: Located, flag: HiddenFlag): string[] {
  return flattenAllOf(at).flatMap((part) => {
    const properties = Object.entries(asRecord(asRecord(part.schema).properties))
    return properties
      .filter(([, property]) => isHidden(inside(part, property), flag, []))
      .map(([name]) => name)
  })
}

/** Making a hidden value nullable moves its flag into a union, and it must still be hidden. */
export function hidesEveryBranch(at: Located, flag: HiddenFlag, entered: unknown[] = []): boolean {
  const { anyOf, oneOf } = asRecord(at.schema)
  const union = anyOf ?? oneOf
  if (!Array.isArray(union) || entered.includes(union)) return false
  const branches: unknown[] = union.filter((branch) => asRecord(branch).type !== 'null')
  return (
    branches.length > 0 &&
    branches.every((branch) => isHidden(inside(at, branch), flag, [...entered, union]))
  )
}

/**
 * Marks properties as hidden, and removes them from `required` and `dependentRequired`, in place.
 */
export function hide(schema: Schema, names: string[], flag: HiddenFlag): void {
  const { required, dependentRequired = {}, properties = {} } = schema
  const shown = (list: string[]): string[] => list.filter((name) => !names.includes(name))
  // A `required` that is not an array is left for Ajv to reject.
  if (Array.isArray(required)) schema.required = shown(required)
  for (const [name, others] of Object.entries(dependentRequired)) {
    schema.dependentRequired = { ...schema.dependentRequired, [name]: shown(others) }
  }
  for (const name of names) {
    if (Object.hasOwn(properties, name)) properties[name] = { ...properties[name], [flag]: true }
  }
}

function isHidden(at: Located, flag: HiddenFlag, entered: unknown[]): boolean {
  return flattenAllOf(at).some(
    (part) => asRecord(part.schema)[flag] === true || hidesEveryBranch(part, flag, entered),
  )
}

/** Returns a schema, and all that it includes through `$ref` and `allOf`. */
function flattenAllOf(at: Located, found: Located[] = []): Located[] {
  const { schema } = at
  if (!isObject(schema) || found.some((known) => known.schema === schema)) return found
  found.push(at)
  const target = targetOf(at)
  if (target) flattenAllOf(target, found)
  for (const member of Array.isArray(schema.allOf) ? schema.allOf : []) {
    flattenAllOf(inside(at, member), found)
  }
  return found
}
