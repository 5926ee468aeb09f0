import { asRecord } from '#core/internal'
import { isObject } from '../../json-value.js'
import type { Schema } from '../schema.js'
import { inside, type Located, targetOf } from './references.js'

/** The flag of the properties that one direction of travel leaves out. */
export type HiddenFlag = 'readOnly' | 'writeOnly'

/** The properties that a schema hides, by itself or through `$ref` and `allOf`. */
export function hiddenProperties(at: Located, flag: HiddenFlag): string[] {
  return conjuncts(at).flatMap((part) => {
    const properties = Object.entries(asRecord(asRecord(part.schema).properties))
    return properties
      .filter(([, property]) => isHidden(inside(part, property), flag, []))
      .map(([name]) => name)
  })
}

/** Making a hidden value nullable puts its flag inside a union. It is hidden all the same. */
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

/** Makes a schema agree, in place, that some properties are hidden, and so never required. */
export function hide(schema: Schema, names: string[], flag: HiddenFlag): void {
  const { required, dependentRequired = {}, properties = {} } = schema
  const shown = (list: string[]): string[] => list.filter((name) => !names.includes(name))
  // Any other `required` is left for Ajv to refuse.
  if (Array.isArray(required)) schema.required = shown(required)
  for (const [name, others] of Object.entries(dependentRequired)) {
    schema.dependentRequired = { ...schema.dependentRequired, [name]: shown(others) }
  }
  for (const name of names) {
    if (Object.hasOwn(properties, name)) properties[name] = { ...properties[name], [flag]: true }
  }
}

function isHidden(at: Located, flag: HiddenFlag, entered: unknown[]): boolean {
  return conjuncts(at).some(
    (part) => asRecord(part.schema)[flag] === true || hidesEveryBranch(part, flag, entered),
  )
}

/** A schema, and all that it takes in through `$ref` and `allOf`. */
function conjuncts(at: Located, found: Located[] = []): Located[] {
  const { schema } = at
  if (!isObject(schema) || found.some((known) => known.schema === schema)) return found
  found.push(at)
  const target = targetOf(at)
  if (target) conjuncts(target, found)
  for (const member of Array.isArray(schema.allOf) ? schema.allOf : []) {
    conjuncts(inside(at, member), found)
  }
  return found
}
