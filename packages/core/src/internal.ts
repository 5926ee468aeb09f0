// What Okapi's own packages share. It is not public API, and may change in any release.

export {
  contractOf,
  type ProblemVariant,
  type RouteContract,
  routeContract,
} from './error-responses/contract.js'
export { installErrorHandler, notFoundErrorHandler } from './error-responses/error-handler.js'
export { logError } from './error-responses/log.js'
export { type ProblemHook, setProblemHook } from './error-responses/on-problem.js'
export {
  describeProblem,
  describeRequestHeaders,
  describeResponse,
  isDocumented,
  PROBLEM_MEMBERS,
} from './error-responses/openapi.js'
export { PROBLEM_TYPE, sendFinalProblem, sendProblem } from './error-responses/send-problem.js'
export { defineError, type ErrorClass, toError } from './errors.js'
export { hideAddedMembers } from './fastify/added-members.js'
export { afterOnRoute, appendHook, appendHookLast, asFinal, prependHook } from './fastify/hooks.js'
export {
  HANDLED,
  type PayloadResolver,
  sendError,
  setPayloadResolver,
} from './fastify/intercept-send.js'
export { MappedPromise } from './fastify/mapped-promise.js'
export {
  type AppSetup,
  addPluginName,
  appSetup,
  explainCompileErrors,
  hasOwnErrorHandler,
  hasOwnSerializer,
  headerTable,
  routeContext,
} from './fastify/private-state.js'
export {
  type PluginDefinition,
  registerPlugin,
  settingsOf,
  withoutRegisterOptions,
} from './fastify/register.js'
export {
  addVary,
  adoptHead,
  discard,
  isWebResponse,
  responseSerializer,
} from './fastify/reply.js'
export {
  beforeSend,
  type Failure,
  failureOf,
  findReplyState,
  hasFailed,
  holdReply,
  type ReplyState,
  replyState,
} from './fastify/reply-state.js'
export {
  type DeclaredRoute,
  defineRouteData,
  type ErrorResponder,
  findRouteRecord,
  type HandlerStep,
  type RouteData,
  type RouteRecord,
  routeName,
  routeRecord,
  wasPreparedBy,
} from './fastify/route-record.js'
export { dropLengthBesideTrailers, dropTrailers } from './fastify/trailers.js'
export { addHandlerStep, wrapHandler } from './fastify/wrap-handler.js'
export { decodeExactly, namesUtf8, readMark } from './http/charset.js'
export { parseHttpDate } from './http/date.js'
export { HOP_BY_HOP, type ResponseHeaders, splitList, validateHeaders } from './http/headers.js'
export { parseMediaType } from './http/media-type.js'
export { isErrorStatus, isRead, reasonPhrase } from './http/semantics.js'
export { LENIENT_CONVERSION, pointerSteps } from './json-schema.js'
export * as check from './options/checks.js'
export { type Check, OptionPath } from './options/option-path.js'
export { asRecord, isPlain, isThenable, type UnknownRecord } from './unknown-values.js'
export {
  isCodec,
  type Mode,
  type Rewrite,
  rewriteCodecs,
  rewriter,
  withEncodedCodecs,
} from './zod/codecs.js'
export {
  andThen,
  childOf,
  childrenOf,
  contains,
  copyNode,
  hasIssues,
  isZodNode,
  payloadOf,
  type Run,
  wrapRun,
  type ZodNode,
} from './zod/tree.js'
