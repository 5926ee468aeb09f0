import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { isProblem, type Problem } from '../problem.js'
import { isThenable } from '../unknown-values.js'

/** Sees a problem that is about to be sent, and may return another. */
export type ProblemHook = (
  problem: Problem,
  request: FastifyRequest,
  cause: unknown,
  // biome-ignore lint/suspicious/noConfusingVoidType: a function without a `return` must fit
) => Problem | undefined | void

const kProblemHook = Symbol.for('okapi.problemHook')

/** Makes the problems of a scope and its children pass through `hook`, whichever plugin sends them. */
export function setProblemHook(scope: FastifyInstance, hook: ProblemHook): void {
  if (Object.hasOwn(scope, kProblemHook)) Reflect.set(scope, kProblemHook, hook)
  else scope.decorate<unknown>(kProblemHook, hook)
}

/** The problem to send, and its body. If the scope's hook fails, that is the problem it was given. */
export function finalProblem(
  reply: FastifyReply,
  problem: Problem,
  cause: unknown,
): [Problem, body: string] {
  const hook: ProblemHook | undefined = Reflect.get(reply.server, kProblemHook)
  const body = JSON.stringify(problem)
  if (!hook) return [problem, body]
  try {
    const returned: unknown = hook(problem, reply.request, cause) ?? problem
    if (isProblem(returned)) return [returned, JSON.stringify(returned)]
    if (isThenable(returned)) returned.then(undefined, () => {})
    throw new TypeError('onProblem must be synchronous, and return a problem or nothing')
  } catch (err) {
    reply.log.error({ err }, 'onProblem failed, so the problem was sent unchanged')
    return [problem, body]
  }
}
