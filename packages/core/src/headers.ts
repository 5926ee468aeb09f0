import { type OutgoingHttpHeaders, validateHeaderName, validateHeaderValue } from 'node:http'

/**
 * Throws if a header cannot be sent. Node would refuse it only while it writes the head, and after
 * an async `onSend` hook nothing catches that, so the process would end.
 */
export function validateHeaders(headers: OutgoingHttpHeaders): void {
  for (const [name, value] of Object.entries(headers)) {
    if (value === undefined) continue
    validateHeaderName(name)
    validateHeaderValue(name, String(value))
  }
}
