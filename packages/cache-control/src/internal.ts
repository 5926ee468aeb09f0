// What a server-side cache builds on. It is not public API, and may change in any release.

export { type CookieTest, isIgnoredByDefault, withoutIgnored } from './http/cookies.js'
export { type Directives, parseDirectives } from './http/directives.js'
export { weakTagOf } from './http/entity-tag.js'
export { extend } from './conditional.js'
export { mayGetLateHeaders, setLateHeader, watchHead } from './response/late-headers.js'
export { settleHeaders } from './response/state.js'
export { type Outcomes, type Rule, ruleFor } from './policy/by-status.js'
export { CREDENTIAL_HEADERS, isPersonal, userOf } from './policy/personal.js'
export { type Extension, type Plan, planOf } from './route/plan.js'
export type { Policy } from './policy/policy.js'
export type { Validators } from './http/preconditions.js'
