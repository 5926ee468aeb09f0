import { MIMEType } from 'node:util'

/** `MIMEType` takes quadratic time over a run of blanks: a second for one header of 16 KiB. */
const LONG_BLANK = /[\t\n\r ]{64}/

/** A header with its parameters, or `undefined` if it is malformed. */
export function parseMediaType(header: string): MIMEType | undefined {
  if (LONG_BLANK.test(header)) return undefined
  try {
    return new MIMEType(header)
  } catch {
    return undefined
  }
}
