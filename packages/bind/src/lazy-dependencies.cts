// The dependencies that are loaded on first use, by code that cannot wait for an `import()`.
// This module is CommonJS because only a literal `require` is both synchronous and seen by bundlers.

function ajv(): typeof import('ajv/dist/2020.js') {
  return require('ajv/dist/2020.js')
}

function ajvFormats(): typeof import('ajv-formats') {
  return require('ajv-formats')
}

/** The definitions of the formats, which load without Ajv. */
function formatTable(): typeof import('ajv-formats/dist/formats.js') {
  return require('ajv-formats/dist/formats.js')
}

function ajvUri(): typeof import('ajv/dist/runtime/uri.js') {
  return require('ajv/dist/runtime/uri.js')
}

function cookie(): typeof import('cookie') {
  return require('cookie')
}

function levenshtein(): typeof import('fastest-levenshtein') {
  return require('fastest-levenshtein')
}

/**
 * Bundlers cannot follow the imports of this package's UMD build, and Node cannot load its ES
 * build. The `imports` entry in package.json gives each of them the build that works.
 */
function jsoncParser(): typeof import('jsonc-parser') {
  return require('#jsonc-parser')
}

/** This is an optional peer. A bundler accepts a missing package only inside a `try` block. */
function valibotConverter<Converter>(): Converter {
  try {
    return require('@valibot/to-json-schema')
  } catch (cause) {
    throw new Error('@valibot/to-json-schema could not be loaded', { cause })
  }
}

export = {
  ajv,
  ajvFormats,
  formatTable,
  ajvUri,
  cookie,
  levenshtein,
  jsoncParser,
  valibotConverter,
}
