// Connect middleware can change a response's headers as late as `writeHead`, as express-session does
// with its cookie. A miss behind such middleware is stored only once they have been sent.
import type { OutgoingHttpHeaders } from 'node:http'
import {
  controlState,
  mayGetLateHeaders,
  setLateHeader,
  watchWriteHead,
} from '#cache-control/internal'
import { splitList } from '#core/internal'
import { headersOf, onceClosed } from '../reply.js'
import type { UnstorableReason } from '../rules/storability.js'
import type { StorableResponse } from './capture.js'
import type { Miss } from './context.js'
import { endAsUncacheable, endWithoutChange } from './miss-outcomes.js'

/** Decides by a response's headers whether it may be stored. */
export type Evaluate = (headers: OutgoingHttpHeaders) => StorableResponse | UnstorableReason

/**
 * Calls `store` at once, unless middleware can still change the headers in `writeHead`. In that case
 * the response is evaluated again after `writeHead`, and is then stored or the miss is ended.
 */
export function whenHeadersAreFinal(
  miss: Miss,
  storable: StorableResponse,
  evaluate: Evaluate,
  store: (final: StorableResponse) => unknown,
): void {
  const { reply } = miss.lookup
  if (!mayGetLateHeaders(reply)) {
    store(storable)
    return
  }
  const { raw, statusCode: status } = reply
  const { etag, vary, 'cache-status': cacheStatus } = headersOf(reply)
  const evaluateRaw = (): StorableResponse | UnstorableReason => {
    // A stream may have failed before its first byte, or middleware may have changed the status.
    if (raw.statusCode !== status && raw.statusCode !== 304) return 'status'
    // Middleware that changes the ETag does so again on each hit.
    const headers: OutgoingHttpHeaders = { ...raw.getHeaders(), etag }
    const { browserVary } = controlState(reply)
    if (browserVary !== undefined) headers.vary = withoutNames(headers.vary, browserVary, vary)
    return evaluate(headers)
  }
  let isDone = false
  const decide = (): void => {
    if (isDone) return
    isDone = true
    const result = raw.headersSent ? evaluateRaw() : 'status'
    if (typeof result !== 'string') return void store(result)
    miss.capture?.abandon()
    if (result === 'status' || result === 'ignored-query' || status >= 500) endWithoutChange(miss)
    else endAsUncacheable(miss, status)
  }
  const updateCacheStatus = (): void => {
    const result = evaluateRaw()
    const parameter = typeof result === 'string' ? `detail=${result}` : 'stored'
    setLateHeader(reply, 'cache-status', String(cacheStatus).replace(/stored$/, parameter))
  }
  watchWriteHead(reply, { onChange: updateCacheStatus, onSent: decide })
  onceClosed(reply, decide)
}

/** Returns `Vary` without the names that were added for the browser, unless it had them `before`. */
function withoutNames(vary: unknown, added: string, before: unknown): string {
  const namesIn = (list: unknown): string[] => splitList(String(list ?? '').toLowerCase())
  const [dropped, kept] = [namesIn(added), namesIn(before)]
  return namesIn(vary)
    .filter((name) => kept.includes(name) || !dropped.includes(name))
    .join(', ')
}
