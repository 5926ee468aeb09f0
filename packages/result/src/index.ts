import './augmentation.js'

export {
  type Err,
  err,
  errAsync,
  type Ok,
  ok,
  okAsync,
  Result,
  ResultAsync,
  safeTry,
} from 'neverthrow'
export { defineErrors, type ErrorMap, type ErrorOf, type TypedErrorMap } from './error-map.js'
export { type FileResponseOptions, file } from './file/file.js'
export { type Guard, guard } from './guard.js'
export type { MediaRenderer } from './negotiation/renderers.js'
export type { ResultOptions } from './options.js'
export { default } from './plugin.js'
export type { ResponseValue } from './response-value.js'
export {
  accepted,
  created,
  html,
  noContent,
  redirect,
  respond,
  stream,
  text,
} from './responses.js'
export { type EventsOptions, events, jsonLines } from './streams/responses.js'
export type { ServerEvent } from './streams/types.js'
export type { ResultTypeProvider } from './type-provider.js'
export type { ResultAdapter } from './unwrap.js'
