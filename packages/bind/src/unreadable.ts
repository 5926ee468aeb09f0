import { type BindFault, type Path, toPointer } from './faults.js'

/** Thrown by a reader that cannot go on: the input as a whole is of no use. */
export class Unreadable {
  readonly fault: Omit<BindFault, 'in'>

  constructor(code: string, detail: string, place?: Pick<BindFault, 'line' | 'column'> | Path) {
    this.fault = Array.isArray(place)
      ? { pointer: toPointer(place), code, detail }
      : { pointer: '', code, detail, ...place }
  }
}

export function tooDeep(limit: number): Unreadable {
  return new Unreadable('limit', `is nested deeper than the limit of ${limit} levels`)
}

export function tooMany(what: 'fields' | 'files', limit: number): Unreadable {
  return new Unreadable('limit', `has more than the limit of ${limit} ${what}`)
}

export function syntaxFault(format: string, why: string, line: number, column: number): Unreadable {
  const detail = `is not valid ${format} at line ${line}, column ${column}: ${why}`
  return new Unreadable('syntax', detail, { line, column })
}

export function malformedForm(why: string): Unreadable {
  return new Unreadable('syntax', `is not a valid multipart form: ${why}`)
}
