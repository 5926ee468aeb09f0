// Compiles a body schema into a function that measures a parsed value, for `readJson`. It reads only
// the declared properties, by name, which costs a fraction of a walk over unknown keys. Anything
// else in the text makes it longer than the measure, and `readJson` then does that walk.
import { type MinLength, minScalarLength, UNMEASURED } from '../parse/json-length.js'
import { leavesOf } from '../schema/branches.js'
import type { Shape } from '../schema/shape.js'

/** Containers that a schema nests deeper than this are not measured. */
const MAX_LEVELS = 8

/** For the commonest types, the code that tests a `member` and measures it without a call. */
const INLINED: Record<string, [test: string, length: string] | undefined> = {
  string: ["typeof member === 'string'", 'member.length + 2'],
  boolean: ['member === true || member === false', '(member === true ? 4 : 5)'],
}

const compiled = new WeakMap<Shape, MinLength>()

/** Returns the measure for a shape. It is compiled on first use. */
export function minLengthFor(shape: Shape, level: number = 0): MinLength {
  const known = compiled.get(shape)
  if (known) return known
  if (level === MAX_LEVELS) return minScalarLength
  // A recursive schema finds this entry, and so is measured down to its first repetition.
  compiled.set(shape, minScalarLength)
  const measure = compile(shape, level + 1)
  compiled.set(shape, measure)
  return measure
}

/** Any branch of a union gives a valid lower bound, so the first container is used. */
function compile(shape: Shape, level: number): MinLength {
  for (const leaf of leavesOf(shape, false)) {
    if (leaf.properties.size > 0) return compileObject(leaf, level)
    if (leaf.types?.includes('array')) return measureArray(minLengthFor(leaf.item(0), level))
  }
  return minScalarLength
}

function measureArray(measureItem: MinLength): MinLength {
  return (value, depth) => {
    if (!Array.isArray(value)) return minScalarLength(value)
    if (depth === 0) return UNMEASURED
    // The brackets and the commas.
    let length = Math.max(value.length + 1, 2)
    for (let index = 0; index < value.length; index++) {
      length += measureItem(value[index], depth - 1)
    }
    return length
  }
}

/**
 * Generates code, as Ajv does, because V8 reads a property quickly only where its name is a
 * constant. The names come from the schema and are quoted. No part of a request becomes code.
 */
function compileObject({ properties }: Shape, level: number): MinLength {
  // Leaving out inherited names also leaves `__proto__` and `constructor` to the full walk.
  const members = [...properties].filter(([name]) => !(name in Object.prototype))
  const measures = members.map(([, member]) => minLengthFor(member, level))
  const statements = members.map(([name, { types }], index) => {
    // A member also has two quotes and a colon, and is followed by a comma or the closing brace.
    const keyLength = name.length + 4
    const [test, length] = INLINED[types?.[0] ?? ''] ?? ['false', '0']
    return `
      member = value[${JSON.stringify(name)}]
      if (${test}) length += ${keyLength} + ${length}
      else if (member !== undefined) length += ${keyLength} + measure${index}(member, depth - 1)`
  })
  const source = `
    ${measures.map((_, index) => `const measure${index} = measures[${index}]`).join('\n')}
    return function measureObject(value, depth) {
      if (typeof value !== 'object' || value === null || Array.isArray(value) || depth === 0) {
        return minScalarLength(value)
      }
      let length = 1
      let member
      ${statements.join('')}
      return length
    }`
  return new Function('measures', 'minScalarLength', source)(measures, minScalarLength)
}
