// Plumbing for Okapi's own packages. It is not public API, and may change in any release.
export { type AppSetup, appSetup, hasOwnErrorHandler } from './app-setup.js'
export { decodeExactly, namesUtf8, readMark } from './charset.js'
export * as check from './checks.js'
export { defineError, type ErrorClass, toError } from './errors.js'
export { afterOnRoute, appendHook, appendHookLast, asFinal, prependHook } from './fastify/hooks.js'
export {
  HANDLED,
  type PayloadResolver,
  sendError,
  setPayloadResolver,
} from './fastify/intercept-send.js'
export {
  type Feature,
  install,
  keyOf,
  settingsOf,
  withoutRegisterOptions,
} from './fastify/register.js'
export {
  adoptHead,
  discard,
  HOP_BY_HOP,
  isWebResponse,
  responseSerializer,
} from './fastify/reply.js'
export {
  beforeSend,
  type Failure,
  failureOf,
  findReplyState,
  type ReplyState,
  replyState,
  whileSending,
} from './fastify/reply-state.js'
export {
  type DeclaredRoute,
  type ErrorResponder,
  findRouteRecord,
  type HandlerStep,
  noteOnRoute,
  routeName,
} from './fastify/route-record.js'
export { dropLengthBesideTrailers, dropTrailers } from './fastify/trailers.js'
export { addHandlerStep, wrapHandler } from './fastify/wrap-handler.js'
export { validateHeaders } from './headers.js'
export { parseHttpDate } from './http-date.js'
export { pointerSteps } from './json-pointer.js'
export { LENIENT_CONVERSION } from './lenient-conversion.js'
export { parseMediaType } from './media-type.js'
export { type Members, membersOf } from './members.js'
export { isRead } from './method.js'
export { answerErrors, notFoundErrorHandler } from './problem/error-handler.js'
export { logError } from './problem/log.js'
export { describeProblem, isDocumented } from './problem/openapi.js'
export { sendFinalProblem, sendProblem } from './problem/send.js'
export { type Check, Setting } from './setting.js'
export { isErrorStatus, reasonPhrase } from './status.js'
export { isThenable } from './thenable.js'
export { addVary, splitList } from './vary.js'
