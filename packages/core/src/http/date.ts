const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

const DAY_NAME = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)'
const LONG_DAY_NAME = '(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day'
const MONTH = `(?<month>${MONTHS.join('|')})`
const TIME = '(?<hour>[01]\\d|2[0-3]):(?<minute>[0-5]\\d):(?<second>[0-5]\\d|60)'

const IMF_FIXDATE = new RegExp(`^${DAY_NAME}, (?<day>\\d\\d) ${MONTH} (?<year>\\d{4}) ${TIME} GMT$`)
const RFC_850 = new RegExp(
  `^${LONG_DAY_NAME}, (?<day>\\d\\d)-${MONTH}-(?<year>\\d\\d) ${TIME} GMT$`,
)
const ASCTIME = new RegExp(`^${DAY_NAME} ${MONTH} (?<day>[ \\d]\\d) ${TIME} (?<year>\\d{4})$`)

/** The named groups of the patterns above. */
type Parts = Readonly<Record<string, string>>

/**
 * An HTTP date (RFC 9110 §5.6.7) in milliseconds, or `undefined` for anything else.
 * `Date.parse` would read the year 0001 as 2001, and 31 February as a day in March.
 */
export function parseHttpDate(header: unknown): number | undefined {
  if (typeof header !== 'string') return undefined
  const parts = (IMF_FIXDATE.exec(header) ?? RFC_850.exec(header) ?? ASCTIME.exec(header))?.groups
  if (!parts) return undefined
  const { year = '' } = parts
  return year.length === 4 ? timeIn(Number(year), parts) : timeInShortYear(Number(year), parts)
}

/** Two digits mean the latest such year in which the date is at most 50 years ahead. */
function timeInShortYear(digits: number, parts: Parts): number | undefined {
  const limit = new Date(Date.now())
  const lastYear = limit.getUTCFullYear() + 50
  limit.setUTCFullYear(lastYear)
  const year = lastYear - ((lastYear - digits) % 100)
  const time = timeIn(year, parts)
  return time !== undefined && time > limit.getTime() ? timeIn(year - 100, parts) : time
}

function timeIn(year: number, parts: Parts): number | undefined {
  const { month = '', day, hour, minute, second } = parts
  const date = new Date(0)
  date.setUTCFullYear(year, MONTHS.indexOf(month), Number(day))
  if (date.getUTCDate() !== Number(day)) return undefined
  // A leap second counts as the one before it, so that nothing expires late (RFC 9111 §4.2).
  return date.setUTCHours(Number(hour), Number(minute), Math.min(Number(second), 59))
}
