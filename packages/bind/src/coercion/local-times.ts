// A browser's `datetime-local` and `time` inputs send no time zone, and usually no seconds.
import type { Shape } from '../schema/shape.js'

/** The formats of `ajv-formats` in which the time zone is optional. They require seconds. */
export const LOCAL_TIME_FORMATS: ReadonlySet<unknown> = new Set(['iso-date-time', 'iso-time'])

const WITHOUT_SECONDS = /^(?:\d{4}-\d\d-\d\dT)?\d\d:\d\d$/

export function withSeconds(text: string): string {
  return WITHOUT_SECONDS.test(text) ? `${text}:00` : text
}

const SAMPLES = ['12:30', '12:30:30', '2000-01-01T12:30', '2000-01-01T12:30:30']

/**
 * Tells whether a schema's `pattern` describes a time of day. Zod and Valibot give local times a
 * pattern and no format, because JSON Schema's own formats require a time zone.
 */
export function hasTimePattern(shape: Shape): boolean {
  const source = shape.keyword('pattern')
  if (typeof source !== 'string' || !source.includes(':')) return false
  const pattern = new RegExp(source, 'u')
  const isTime = (sample: string): boolean =>
    pattern.test(sample) && !pattern.test(sample.replace('12:30', '12:99'))
  return !pattern.test('') && SAMPLES.some(isTime)
}
