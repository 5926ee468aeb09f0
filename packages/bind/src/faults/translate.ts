import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifyRequest } from 'fastify'
import { toAjvError } from './ajv-errors.js'
import { type BindFault, type Faults, ruleOf, withDetail } from './faults.js'

/** A fault as the `message` option gets it. The client is sent neither `params` nor `issue`. */
export interface DescribedFault extends Readonly<BindFault> {
  /** The rule's arguments under Ajv's names, such as `{ limit: 100 }` or `{ allowedValues }`. */
  readonly params: Readonly<Record<string, unknown>>
  /** The issue of a Standard Schema's library, with the rejected value as its `input`. */
  readonly issue?: StandardSchemaV1.Issue
}

export type FaultMessage = (fault: DescribedFault, request: FastifyRequest) => string | undefined

/** Gives each fault the detail that the app's `message` option returns for it, if any. */
export function translateFaults(
  { list }: Faults,
  message: FaultMessage | undefined,
  request: FastifyRequest,
): void {
  if (!message) return
  try {
    for (const [index, fault] of list.entries()) {
      const issue = ruleOf(fault)?.issue
      const { params } = toAjvError(fault)
      const detail = message({ ...fault, params, ...(issue && { issue }) }, request)
      if (typeof detail === 'string') list[index] = withDetail(fault, detail)
    }
  } catch (error) {
    // The input is invalid all the same, and the client can still be told why.
    request.log.error({ err: error }, 'The `message` option of @fastify-okapi/bind threw')
  }
}
