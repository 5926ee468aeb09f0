// This module is CommonJS because only a literal `require` is both synchronous and seen by bundlers.

/** Node's own decoder misreads windows-1252. This one is large, so it is loaded on first use. */
function loadEncodings(): typeof import('@exodus/bytes/encoding.js') {
  return require('@exodus/bytes/encoding.js')
}

export = loadEncodings
