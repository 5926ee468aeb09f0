import './augmentation.js'

export type { BindFault, BindSource } from './faults.js'
export type { BindConfig, BindOptions } from './options.js'
export { default } from './plugin.js'
export type { BindProblem } from './problem.js'
