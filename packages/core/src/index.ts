export type { Duration } from './duration.js'
export { isProblem, type Problem, type ProblemFields, problem } from './problem.js'
export {
  badRequest,
  conflict,
  forbidden,
  internalError,
  notFound,
  tooManyRequests,
  unauthorized,
  unavailable,
  unprocessable,
} from './shorthands.js'
