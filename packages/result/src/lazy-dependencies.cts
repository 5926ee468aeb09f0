// The dependencies that are loaded on first use, by code that cannot wait for an `import()`.
// This module is CommonJS because only a literal `require` is both synchronous and seen by bundlers.

let encodeurl: typeof import('encodeurl') | undefined
let Negotiator: typeof import('negotiator') | undefined

function encodeUrl(url: string): string {
  encodeurl ??= require('encodeurl') as typeof import('encodeurl')
  return encodeurl(url)
}

/** The best of `types` for an `Accept` header, by RFC 9110 §12.5.1. */
function preferredType(accept: string, types: string[]): string | undefined {
  Negotiator ??= require('negotiator') as typeof import('negotiator')
  return new Negotiator({ headers: { accept } }).mediaType(types)
}

/** A validator for the JSON Schemas of error data. It never changes a value. */
function createAjv(): import('ajv/dist/2020.js').Ajv2020 {
  const { Ajv2020 } = require('ajv/dist/2020.js')
  return require('ajv-formats')(new Ajv2020({ strict: false, logger: false }))
}

export = { createAjv, encodeUrl, preferredType }
