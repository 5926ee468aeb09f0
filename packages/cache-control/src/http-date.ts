const IMF_FIXDATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/
const RFC_850 = /^[A-Z][a-z]{2,5}day, \d\d-[A-Z][a-z]{2}-\d\d \d\d:\d\d:\d\d GMT$/
const ASCTIME = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/

/**
 * An HTTP date (RFC 9110 §5.6.7) in milliseconds, or `undefined` for anything else.
 * `Date.parse` alone would read `"1"` as a day in 2001, and the asctime form as local time.
 */
export function parseHttpDate(header: unknown): number | undefined {
  if (typeof header !== 'string') return undefined
  const text = ASCTIME.test(header) ? `${header} GMT` : header
  if (text === header && !IMF_FIXDATE.test(text) && !RFC_850.test(text)) return undefined
  const time = Date.parse(text)
  return Number.isNaN(time) ? undefined : time
}
