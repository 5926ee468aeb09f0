export type { Duration } from './options/duration.js'
export {
  badRequest,
  conflict,
  forbidden,
  internalError,
  isProblem,
  notFound,
  type Problem,
  type ProblemFields,
  problem,
  tooManyRequests,
  unauthorized,
  unavailable,
  unprocessable,
} from './problem.js'
