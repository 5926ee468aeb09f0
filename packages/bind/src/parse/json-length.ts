// A cheap proof that `JSON.parse` lost nothing. Repeated keys and rounded literals take room in a
// text. So a text that is hardly longer than the shortest JSON for its value has none of them. That
// is usually true of the output of `JSON.stringify`. Every length here is a lower bound.

/** Returns a length that no JSON for the value is shorter than. Containers may nest `depth` deep. */
export type MinLength = (value: unknown, depth: number) => number

/** The length of a value that needs a closer look. No text is compact by a sum that includes it. */
export const UNMEASURED: number = Number.NEGATIVE_INFINITY

/**
 * The least that a loss adds to a text. A repeated key adds `"":0,`, and `1e-324` is rounded to `0`.
 * A literal that is rounded to another integer has at least 17 characters.
 */
const MIN_LOST_LENGTH = 5

/** An integer counts as no longer than this, so that those 17 characters are always too many. */
const MAX_INTEGER_LENGTH = 12

/** Tells whether a text is too short to hold anything besides a value of `minLength`. */
export function isCompact(text: string, minLength: number): boolean {
  const spare = text.length - minLength
  return spare >= 0 && spare < MIN_LOST_LENGTH
}

/** Returns `UNMEASURED` for an array, an object, or a number beyond the safe integers. */
export function minScalarLength(value: unknown): number {
  if (typeof value === 'string') return value.length + 2
  if (typeof value === 'number') return minNumberLength(value)
  if (value === true || value === null) return 4
  return value === false ? 5 : UNMEASURED
}

function minNumberLength(value: number): number {
  const magnitude = Math.abs(value)
  if (magnitude > Number.MAX_SAFE_INTEGER) return UNMEASURED
  const isInteger = Math.floor(magnitude) === magnitude
  return (
    (value < 0 ? 1 : 0) + (isInteger ? minIntegerLength(magnitude) : minFractionLength(magnitude))
  )
}

function countDigits(magnitude: number): number {
  let digits = 1
  for (let power = 10; power <= magnitude; power *= 10) digits++
  return digits
}

/** Three or more final zeros are shorter as an exponent: `25e3`. */
function minIntegerLength(magnitude: number): number {
  const digits = countDigits(magnitude)
  if (digits < 4) return digits
  let zeros = 0
  for (let power = 10; Number.isInteger(magnitude / power); power *= 10) zeros++
  return Math.min(digits - Math.max(0, zeros - 2), MAX_INTEGER_LENGTH)
}

/** Counts the decimals that a number needs, up to six. */
function minFractionLength(magnitude: number): number {
  // An exponent can shorten a smaller number, and the test below is not exact for a larger one.
  if (magnitude < 0.01 || magnitude > 1e8) return 3
  let decimals = 1
  for (
    let power = 10;
    decimals < 6 && Math.round(magnitude * power) / power !== magnitude;
    power *= 10
  )
    decimals++
  return countDigits(magnitude) + 1 + decimals
}
