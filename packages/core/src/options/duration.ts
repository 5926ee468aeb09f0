/** Seconds, or a number with a unit: `'500ms'`, `'10s'`, `'5m'`, `'1h'`, `'7d'`. */
export type Duration = number | `${number}${'ms' | 's' | 'm' | 'h' | 'd'}`

const DURATION = /^(\d+(?:\.\d+)?)(ms|s|m|h|d)$/

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 }

/** A duration in seconds, which may have a fraction, or `undefined` if the value is not one. */
export function toSeconds(value: unknown): number | undefined {
  const seconds = typeof value === 'string' ? fromText(value) : value
  return typeof seconds === 'number' && seconds >= 0 && Number.isFinite(seconds)
    ? seconds
    : undefined
}

function fromText(text: string): number {
  const [, amount, unit = ''] = DURATION.exec(text) ?? []
  // Rounding to microseconds keeps '1.1h' at 3960, where floating point gives 3960.0000000000005.
  return Math.round(Number(amount) * Number(MILLISECONDS[unit]) * 1e3) / 1e6
}
