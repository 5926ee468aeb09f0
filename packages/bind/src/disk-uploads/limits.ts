import { type Problem, problem } from '#core'

const MIB = 1024 * 1024

/** A larger file is kept on disk. */
export const MEMORY_FILE_BYTES: number = MIB

/** The most that a form's text fields and part headers may take together. They stay in memory. */
export const MAX_TEXT_BYTES: number = 16 * MIB

/** `fs.openAsBlob` reports a wrong size from 4 GiB on. */
export const MAX_FILE_BYTES: number = 4096 * MIB - 1

export function tooLarge(subject: string, limit: number): Problem {
  return problem(413, { detail: `${subject} must be at most ${limit} bytes` })
}
