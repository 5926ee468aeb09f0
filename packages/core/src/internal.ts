// Plumbing for Okapi's own packages. It is not public API, and may change in any release.
export { type AppSetup, appSetup } from './app-setup.js'
export { decodeExactly, namesUtf8, readMark } from './charset.js'
export * as check from './checks.js'
export { answerErrors, hasOwnErrorHandler, wasAnswered } from './error-handler.js'
export { defineError, type ErrorClass, toError } from './errors.js'
export {
  type Feature,
  install,
  keyOf,
  settingsOf,
  withoutRegisterOptions,
} from './feature.js'
export { validateHeaders } from './headers.js'
export { afterOnRoute, appendHook, appendHookLast, asFinal, prependHook } from './hooks.js'
export { parseHttpDate } from './http-date.js'
export { pointerSteps } from './json-pointer.js'
export { LENIENT_CONVERSION } from './lenient-conversion.js'
export { parseMediaType } from './media-type.js'
export { type Members, membersOf } from './members.js'
export { isRead } from './method.js'
export { describeProblem, isDocumented } from './openapi.js'
export { adoptHead, discard, HOP_BY_HOP, isWebResponse } from './payload.js'
export { whileSending } from './pending-reply.js'
export { responseSerializer } from './response-serializer.js'
export { type DeclaredRoute, noteOnRoute, routeName } from './route.js'
export { sendProblem, writeProblem } from './send-problem.js'
export { type Check, Setting } from './setting.js'
export { isErrorStatus, reasonPhrase } from './status.js'
export { isThenable } from './thenable.js'
export { addVary, splitList } from './vary.js'
