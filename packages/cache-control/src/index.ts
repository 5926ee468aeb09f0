import './augmentation.js'

export type { CacheControlOptions, RouteCache } from './options.js'
export { default } from './plugin.js'
export {
  fromHeaders,
  noCache,
  noStore,
  privateCache,
  publicCache,
  serverCache,
} from './policy/policies.js'
export type { CachePolicy, CachePolicyOptions, ServerCacheOptions } from './policy/policy.js'
export type { ConditionalContext, ResourceValidators } from './route/validators.js'
