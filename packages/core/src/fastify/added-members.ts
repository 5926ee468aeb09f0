// A problem's enumerable properties are its response body, but `onError` hooks often add properties
// to an error for their own logs. These two functions keep such additions from the client.

import { isProblem, STANDARD_MEMBERS } from '../problem.js'
import type { Failure } from './reply-state.js'

/** Records the members of a thrown problem. Call it before the `onError` hooks run. */
export function rememberMembers(failure: Failure, error: unknown): void {
  if (failure.thrownProblem === undefined && isProblem(error)) {
    failure.thrownProblem = { problem: error, members: Object.keys(error) }
  }
}

/** Takes what the hooks have added out of the body. Error handlers can still read it. */
export function hideAddedMembers({ thrownProblem }: Failure): void {
  if (thrownProblem === undefined) return
  const { problem, members } = thrownProblem
  for (const key of Object.keys(problem)) {
    if (members.includes(key) || STANDARD_MEMBERS.has(key)) continue
    Reflect.defineProperty(problem, key, { enumerable: false })
  }
}
