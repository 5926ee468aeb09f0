// Cheap signs in JSON text that `JSON.parse` may have lost something. A false alarm only costs a
// second reading. They jump between characters with `indexOf`, as one regular expression over the
// whole text costs a sixth of what parsing it does.

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

/** At least as many as the text has keys: the colons that follow a quote. */
export function countKeys(text: string): number {
  let count = 0
  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1
    while (text.charCodeAt(before) <= 0x20) before--
    if (text.charCodeAt(before) === 0x22) count++
  }
  return count
}

/** A fraction that a double may round away: it starts with six 0s or 9s, or follows nine digits. */
export function hasFineFraction(text: string): boolean {
  for (let point = text.indexOf('.'); point !== -1; point = text.indexOf('.', point + 1)) {
    const first = text.charCodeAt(point + 1)
    if (!isDigit(first)) continue
    let run = 1
    while ((first === 0x30 || first === 0x39) && text.charCodeAt(point + 1 + run) === first) run++
    let whole = 0
    while (whole < 9 && isDigit(text.charCodeAt(point - 1 - whole))) whole++
    if (run >= 6 || whole === 9) return true
  }
  return false
}

/** An exponent such as `e-400`, which makes a number 0. */
export function hasTinyExponent(text: string): boolean {
  for (let minus = text.indexOf('-'); minus !== -1; minus = text.indexOf('-', minus + 1)) {
    const isExponent = (text.charCodeAt(minus - 1) | 0x20) === 0x65
    if (isExponent && /^\d[eE]-\d{3}$/.test(text.slice(minus - 2, minus + 4))) return true
  }
  return false
}
