import type { Schema } from '../schema.js'

/** The discriminator values that select one branch. */
interface Tags {
  values: string[]
  /** Whether `mapping` lists them. Otherwise the value is the name of the branch's schema. */
  isMapped: boolean
}

/**
 * Constrains each branch of an OpenAPI discriminator to its values, which the branch's own schema
 * may omit. `source` is the schema as written. `schema` is its normalized copy, and is changed in
 * place.
 */
export function applyDiscriminator(schema: Schema, source: Schema): void {
  const { propertyName, mapping = {} } = source.discriminator ?? {}
  const branches = schema.oneOf ?? schema.anyOf
  if (!propertyName || !branches) return
  const references = (source.oneOf ?? source.anyOf ?? []).map((branch) => branch.$ref)
  // A branch that is written inline has no name to map to.
  const tags = references.map((each) => (each ? tagsOf(each, references, mapping) : undefined))
  const all = tags.flatMap((each) => each?.values ?? [])

  for (const [position, branch] of branches.entries()) {
    const own = tags[position]
    const rule = own && ruleFor(propertyName, own, all)
    if (rule) branches[position] = { allOf: [branch, rule] }
  }
}

/** A mapping's target is either a branch's exact `$ref`, or ends in the name of its schema. */
function tagsOf(reference: string, references: unknown[], mapping: Record<string, string>): Tags {
  const isMeant = (target: string): boolean =>
    references.includes(target) ? target === reference : nameIn(target) === nameIn(reference)
  const values = Object.entries(mapping).flatMap(([tag, target]) => (isMeant(target) ? tag : []))
  if (values.length > 0) return { values, isMapped: true }
  return { values: [nameIn(reference)], isMapped: false }
}

function ruleFor(property: string, { values, isMapped }: Tags, all: string[]): Schema | undefined {
  if (isMapped) return { required: [property], properties: { [property]: { enum: values } } }
  // The branch may allow values besides its name, so only those of other branches are excluded.
  const others = all.filter((tag) => !values.includes(tag))
  if (others.length > 0) return { properties: { [property]: { not: { enum: others } } } }
}

/** Returns the schema name in a reference: `Cat` for `Cat#` and for `#/$defs/Cat`. */
function nameIn(reference: string): string {
  return reference.split(/[#/]/).findLast(Boolean) ?? ''
}
