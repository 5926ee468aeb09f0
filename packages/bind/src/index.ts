import './augmentation.js'

export type { BindFault, BindSource } from './faults/faults.js'
export type { BindProblem } from './faults/problem.js'
export type { DescribedFault } from './faults/translate.js'
export { type FileFieldOptions, type FileFieldSchema, fileField } from './file-field.js'
export type { BindConfig, BindOptions } from './options.js'
export { default } from './plugin.js'
export type { BindTypeProvider } from './type-provider.js'
