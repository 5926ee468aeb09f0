import './augmentation.js'

export { err, errAsync, ok, okAsync, Result, ResultAsync, safeTry } from 'neverthrow'
export { type FileResponseOptions, file } from './file/file.js'
export { guard } from './guard.js'
export type { MediaRenderer } from './negotiation/renderers.js'
export type { ResultOptions } from './options.js'
export { default } from './plugin.js'
export { defineErrors, type ErrorMap } from './problems/error-map.js'
export {
  accepted,
  created,
  html,
  noContent,
  redirect,
  respond,
  stream,
  text,
} from './responses/helpers.js'
export type { ResponseValue } from './responses/response-value.js'
export type { ResultTypeProvider } from './type-provider.js'
export type { ResultAdapter } from './unwrap.js'
