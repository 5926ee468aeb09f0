import './augmentation.js'

export type { CacheControlOptions, RouteCache } from './options.js'
export { default } from './plugin.js'
export { fromHeaders, noCache, noStore, privateCache, publicCache } from './policies.js'
export type { CachePolicy, CachePolicyOptions } from './policy.js'
export type { ResourceValidators } from './validators.js'
