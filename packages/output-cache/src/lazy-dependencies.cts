// The modules that are loaded on first use, so that an app that caches nothing does not start slower.
// This module is CommonJS because only a literal `require` is both synchronous and seen by bundlers.

function once<T>(load: () => T): () => T {
  let loaded: T | undefined
  return () => {
    loaded ??= load()
    return loaded
  }
}

/** The ES modules that call it use the types of the ES build. */
type LruModule = typeof import('lru-cache', { with: { 'resolution-mode': 'import' }})

const lruCache: () => LruModule = once(() => require('lru-cache'))
const crypto: () => typeof import('node:crypto') = once(() => require('node:crypto'))
const util: () => typeof import('node:util') = once(() => require('node:util'))
const zlib: () => typeof import('node:zlib') = once(() => require('node:zlib'))

export = { lruCache, crypto, util, zlib }
