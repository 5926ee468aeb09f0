import { type Problem, type ProblemFields, problem } from './problem.js'

/** Makes a problem of a fixed status from the text for the client and any further fields. */
type Shorthand = (detail?: string, fields?: ProblemFields) => Problem

function shorthand(status: number): Shorthand {
  return (detail, fields) => problem(status, detail === undefined ? fields : { ...fields, detail })
}

/** A 400 problem: the request is malformed. */
export const badRequest: Shorthand = shorthand(400)

/** A 401 problem: credentials are missing or wrong. HTTP requires a `WWW-Authenticate` header. */
export const unauthorized: Shorthand = shorthand(401)

/** A 403 problem: the caller is known, but may not do this. */
export const forbidden: Shorthand = shorthand(403)

/** A 404 problem: there is no such resource. */
export const notFound: Shorthand = shorthand(404)

/** A 409 problem: the request clashes with the resource's current state. */
export const conflict: Shorthand = shorthand(409)

/** A 422 problem: the request is well formed, but breaks a rule. */
export const unprocessable: Shorthand = shorthand(422)

/** A 429 problem: the caller must slow down. Say for how long in `Retry-After`. */
export const tooManyRequests: Shorthand = shorthand(429)

/** A 500 problem. Unlike an error's message, its `detail` is sent to the client. */
export const internalError: Shorthand = shorthand(500)

/** A 503 problem: the service cannot answer now, but may later. */
export const unavailable: Shorthand = shorthand(503)
