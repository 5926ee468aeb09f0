import type { Reason } from './scheme.js'

/** Why a signed timestamp is not acceptable at `now`, if it is not. All are in seconds. */
export function checkTimestamp(
  timestamp: string,
  now: number,
  tolerance: number,
): Reason | undefined {
  if (!/^\d{1,15}$/.test(timestamp)) return 'the timestamp is malformed'
  const age = Math.floor(now) - Number(timestamp)
  if (Math.abs(age) <= tolerance) return undefined
  return `the timestamp is too ${age > 0 ? 'old' : 'far ahead'}, by ${Math.abs(age) - tolerance} s`
}
