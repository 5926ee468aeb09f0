import { perShape, type Shape } from '../schema/shape.js'
import { createFields, type Fields } from './fields.js'

/** Every name that a shape mentions, in any branch. */
function namesIn({ properties, required, choice }: Shape): string[] {
  const outcomes = choice?.keyword === 'if' ? [choice.either] : (choice?.outcomes ?? [])
  const branches = [...(choice?.branches ?? []), ...outcomes]
  return [...new Set([...properties.keys(), ...required, ...branches.flatMap(namesOf)])]
}

const namesOf: (shape: Shape) => string[] = perShape(namesIn)

const byLowerCase = perShape(
  (shape) => new Map(namesOf(shape).map((name) => [name.toLowerCase(), name])),
)

/**
 * The headers or cookies that a shape names, under its spelling. The client does not control the
 * others, so they never reach validation. A shape that names none sees all.
 */
export function pickNamed(shape: Shape, sent: Fields): Fields {
  const names = byLowerCase(shape)
  if (names.size === 0 && !shape.member('').isNever) return sent
  const picked = createFields()
  for (const key of Object.keys(sent)) {
    // What `__Host-` promises of a cookie must not be had by spelling it otherwise.
    const name = key.startsWith('__') ? undefined : names.get(key.toLowerCase())
    if (shape.declares(key)) picked[key] = sent[key]
    else if (name !== undefined) picked[name] ??= sent[key]
  }
  return picked
}
