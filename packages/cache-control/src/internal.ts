// What a server-side cache builds on. It is not public API, and may change in any release.

export { type CookieTest, isIgnoredByDefault, withoutIgnored } from './http/cookies.js'
export { type Directives, parseDirectives } from './http/directives.js'
export { matchesWeakly, weakTagOf } from './http/entity-tag.js'
export { isNotModified } from './http/preconditions.js'
export {
  type PoliciesByStatus,
  type PolicySource,
  policyFor,
  sourcesOf,
} from './policy/by-status.js'
export { NO_KEY } from './policy/caller-key.js'
export { userOf } from './policy/personal.js'
export type { Policy, ServerLifetimes } from './policy/policy.js'
export { replaceRequestHeader } from './request-headers.js'
export { PRIVATE_NO_CACHE } from './response/headers.js'
export { mayGetLateHeaders, setLateHeader, watchWriteHead } from './response/late-headers.js'
export {
  cacheControlOf,
  cacheStatusOf,
  contentEncodingOf,
  contentTypeOf,
  varyOf,
} from './response/read-headers.js'
export { type ControlState, controlState, isPersonalRequest } from './response/state.js'
export { type Plan, planOf, type ServerCacheHooks } from './route/plan.js'
