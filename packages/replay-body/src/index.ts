import './augmentation.js'

export type { ReplayBodyOptions, ReplayBodyRouteOptions } from './options.js'
export { default } from './plugin.js'
export type { BodyReplay } from './replay.js'
