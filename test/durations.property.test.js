import fc from 'fast-check'
import t from 'tap'
import { toSeconds } from '../packages/core/dist/options/duration.js'
import { propertyTests } from './support/properties.js'

const holds = propertyTests(t, 1000)

const UNITS = { ms: 1n, s: 1000n, m: 60_000n, h: 3_600_000n, d: 86_400_000n }
const unit = fc.constantFrom(...Object.keys(UNITS))

holds('a decimal amount of any unit is exact', fc.nat(9_999_999), unit, (thousandths, unit) => {
  const microseconds = BigInt(thousandths) * UNITS[unit]
  return toSeconds((thousandths / 1000).toFixed(3) + unit) === Number(`${microseconds}e-6`)
})

const stray = fc.constantFrom(...' \n+-,eExS_٣')

holds(
  'a stray character makes it no duration',
  fc.nat(),
  unit,
  stray,
  fc.nat(),
  (n, unit, stray, at) => {
    const characters = [...`${n}${unit}`]
    return (
      toSeconds(characters.toSpliced(at % (characters.length + 1), 0, stray).join('')) === undefined
    )
  },
)

const anything = fc.oneof(
  fc.anything(),
  fc.double(),
  fc.nat(400).map((n) => `${'9'.repeat(n)}d`),
)

holds('any value is finite seconds from 0 up, or no duration', anything, (value) => {
  const seconds = toSeconds(value)
  return seconds === undefined || (Number.isFinite(seconds) && seconds >= 0)
})
