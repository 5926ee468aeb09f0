import { STATUS_CODES } from 'node:http'

/** Tells whether a method is GET, or the HEAD that must be answered like it. */
export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD'
}

/** RFC 9110 renamed these. Node's table has the old names, and a title must not change with Node. */
const RENAMED: Record<number, string> = { 413: 'Content Too Large', 422: 'Unprocessable Content' }

/** The recommended phrase for a status, which is the title of a plain problem (RFC 9457 §4.2.1). */
export function reasonPhrase(status: number): string {
  return RENAMED[status] ?? STATUS_CODES[status] ?? 'Error'
}

/** Tells whether a value is a 4xx or 5xx status. */
export function isErrorStatus(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 400 && value <= 599
}
