/** What the path of a URI cannot hold (RFC 3986 §3.3). */
const NOT_IN_PATH = /[^\w.~!$&'()*+,;=:@/-]/gu

/**
 * A request id as a URI reference (RFC 9457 §3.1.5). It may come from a header, and so be any text.
 * A usual one stays as it is, so that it can be found in the log.
 */
export function toInstance(requestId: string): string {
  const path = requestId.replace(NOT_IN_PATH, percentEncode)
  // What stands before a colon would be read as a scheme.
  return path.startsWith('urn:') ? path : path.replaceAll(':', '%3A')
}

/** `encodeURIComponent` would throw on half a surrogate pair, and leave an error unanswered. */
function percentEncode(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&')
}
