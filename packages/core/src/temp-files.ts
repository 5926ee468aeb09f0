// What the packages that keep a request's body on disk share. It is not public API. It is an entry
// point of its own, so that the other packages do not load it.

export { type LifetimeSettings, TempFileLifetime } from './temp-files/lifetime.js'
export { readAt, writeAt } from './temp-files/positional-io.js'
export { isHttp1, type RawRequest, transportOf } from './temp-files/transport.js'
