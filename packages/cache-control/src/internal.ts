// What a server-side cache builds on. It is not public API, and may change in any release.

export { type CookieTest, isIgnoredByDefault, withoutIgnored } from './cookies.js'
export { type Directives, parseDirectives } from './directives.js'
export { weakTagOf } from './entity-tag.js'
export { extend } from './handler.js'
export { mayGetLateHeaders, setLateHeader, watchHead } from './late-headers.js'
export { settleHeaders } from './notes.js'
export { type Outcomes, type Rule, ruleFor } from './outcomes.js'
export { CREDENTIAL_HEADERS, isPersonal, userOf } from './personal.js'
export { type Extension, type Plan, planOf } from './plan.js'
export type { Policy } from './policy.js'
export type { Validators } from './preconditions.js'
