import { type OutgoingHttpHeaders, validateHeaderName, validateHeaderValue } from 'node:http'
import { record } from './checks.js'
import { Setting } from './setting.js'

const HEADERS = new Setting('A response', 'headers')

/**
 * Throws if a header cannot be sent. Node would refuse it only while it writes the head, and after
 * an async `onSend` hook nothing catches that, so the process would end.
 */
export function validateHeaders(headers: OutgoingHttpHeaders, at: Setting = HEADERS): void {
  for (const [name, value] of Object.entries(record(headers, at))) {
    if (value === undefined) continue
    validateHeaderName(name)
    validateHeaderValue(name, String(value))
  }
}
