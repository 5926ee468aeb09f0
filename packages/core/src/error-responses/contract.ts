import type { FastifyInstance, FastifySchema, RouteOptions } from 'fastify'
import { routeRecord } from '../fastify/route-record.js'
import { asRecord, type UnknownRecord } from '../unknown-values.js'

/** One of the problems that a response may hold. An empty variant is the plain problem. */
export interface ProblemVariant {
  /** The name of the component that has `members`, for a problem of Okapi's own. */
  name?: string
  /** The JSON Schemas of its optional extension members. */
  members?: object
  /** The tag of an entry of `errors`. */
  code?: string
  /** That entry's `data`, a Standard Schema or a JSON Schema. */
  data?: unknown
}

/** What the plugins know of a route, for `transformOpenApi`, which gets only the document. */
export interface RouteContract {
  readonly scope: FastifyInstance
  /** The keys of the route's own `schema.response`. */
  readonly declaredStatuses: readonly string[]
  readonly problems: {
    status: number | 'default'
    description: string
    variants: readonly ProblemVariant[]
  }[]
  readonly requestHeaders: { headers: Record<string, object>; required: readonly string[] }[]
  readonly responseHeaders: { status: number; headers: object; description: string | undefined }[]
  /** The route's `schema` as it was written, if bind validates the request. */
  request?: FastifySchema | undefined
  /** The response schemas as they were written, unless the app's own compiler has them. */
  responses?: UnknownRecord
  /** The schema of the fields that `onProblem` adds. */
  problemSchema?: unknown
}

/** `@fastify/swagger` copies the `x-` keys of a route's schema to its operation, by reference. */
const KEY = 'x-okapi-contract'

const kContract = Symbol.for('okapi.contract')

/** Returns the contract of an OpenAPI operation or of a route's `schema`, if it has one. */
export function contractOf(holder: unknown): RouteContract | undefined {
  // Only `routeContract` sets this symbol.
  return (asRecord(holder)[KEY] as { [kContract]?: RouteContract } | undefined)?.[kContract]
}

/** Returns a route's contract. The first call adds it to the route's `schema`. */
export function routeContract(route: RouteOptions): RouteContract {
  const known = contractOf(route.schema)
  if (known) return known
  const { scope } = routeRecord(route)
  const declaredStatuses = Object.keys(asRecord(route.schema?.response))
  const contract = {
    scope,
    declaredStatuses,
    problems: [],
    requestHeaders: [],
    responseHeaders: [],
  }
  // The value has no enumerable members, and JSON omits it, so an unfinished document stays clean.
  const hidden = { [kContract]: { value: contract }, toJSON: { value: () => undefined } }
  const extension: object = { [KEY]: Object.defineProperties({}, hidden) }
  route.schema = { ...route.schema, ...extension }
  return contract
}
