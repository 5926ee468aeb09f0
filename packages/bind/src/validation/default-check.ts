import { typeOf } from '../json-value.js'
import type { Shape } from '../schema/shape.js'

/** Most defaults have only these keywords, which are checked without compiling a validator. */
const SIMPLE = /^(?:default|description|enum|examples?|maximum|minimum|title|type)$/

/** The keywords whose verdict depends on the value alone. The app's own may read its siblings. */
const SELF_CONTAINED =
  /^(?:(?:min|max)(?:imum|Items|Length|Properties)|exclusiveM(?:in|ax)imum|(?:any|one|multiple)Of|const|enum|format|not|pattern|required|type|uniqueItems|x-okapi-.*)$/

/** Tells whether a default fails its schema, whatever the rest of a request may be. */
export function breaksSchema(shape: Shape, value: unknown): boolean {
  const keywords = shape.parts.flatMap((part) => Object.keys(part))
  if (typeof value !== 'object' && keywords.every((keyword) => SIMPLE.test(keyword))) {
    const isOutOfRange = shape.parts.some(
      ({ minimum, maximum }) =>
        typeof value === 'number' && (value < Number(minimum) || value > Number(maximum)),
    )
    return isOutOfRange || !shape.allows(typeOf(value)) || shape.values?.includes(value) === false
  }
  const { validate } = shape
  if (validate(value)) return false
  return validate.errors?.every(({ keyword }) => SELF_CONTAINED.test(keyword)) ?? false
}
