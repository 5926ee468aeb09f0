import type { FastifyInstance, RouteOptions } from 'fastify'
import { appSetup } from '../fastify/private-state.js'
import { routeRecord } from '../fastify/route-record.js'
import { asRecord, type UnknownRecord } from '../unknown-values.js'
import { type ProblemVariant, routeContract } from './contract.js'
import { PROBLEM_TYPE } from './send-problem.js'

/** Marks a documented response as Okapi's, so that another plugin can add members to it. */
const kMembers = Symbol.for('okapi.problemMembers')

/** `@fastify/swagger` shows this for a route without any response. */
const DEFAULT_RESPONSES = { 200: { type: 'null' } }

/** The members that every problem may have. */
export const PROBLEM_MEMBERS: Readonly<Record<string, object>> = {
  type: { type: 'string' },
  title: { type: 'string' },
  status: { type: 'integer' },
  detail: { type: 'string' },
  instance: { type: 'string' },
}

/**
 * Tells whether `@fastify/swagger` documents a scope's routes. It keeps each route's options and
 * reads them on demand, so a plugin describes a route by replacing its `schema` in `onReady`.
 */
export function isDocumented(scope: FastifyInstance): boolean {
  return scope.hasDecorator('swagger')
}

/**
 * Documents a problem response, unless the route has its own. `variants` lists the problems that it
 * may hold. Only `transformOpenApi` tells them apart: without it, their members are merged.
 */
export function describeProblem(
  route: RouteOptions,
  status: number | 'default',
  description: string,
  variants: readonly ProblemVariant[] = [{}],
): void {
  routeContract(route).problems.push({ status, description, variants })
  const extensions: object = Object.assign({}, ...variants.map(({ members }) => members))
  const key = takesJsonSchema(route) ? 'response' : 'x-okapi-problems'
  const fallback = key === 'response' ? DEFAULT_RESPONSES : {}
  const responses = asRecord(asRecord(route.schema)[key] ?? fallback)
  const earlier = responses[status] ? asRecord(responses[status]) : undefined
  if (earlier && !(kMembers in earlier)) return
  const properties = { ...PROBLEM_MEMBERS, ...asRecord(earlier?.[kMembers]), ...extensions }
  const schema = { type: 'object', required: ['type', 'title', 'status'], properties }
  const response = {
    description: earlier ? `${earlier.description}. ${description}` : description,
    content: { [PROBLEM_TYPE]: { schema } },
    [kMembers]: properties,
  }
  route.schema = { ...route.schema, [key]: { ...responses, [status]: response } }
}

/**
 * Documents the headers of a response, beside any that the route declares. If the route has no such
 * response, it is added without a body, but only if it has a `description`.
 */
export function describeResponse(
  route: RouteOptions,
  status: number,
  headers: object,
  description?: string,
): void {
  routeContract(route).responseHeaders.push({ status, headers, description })
  if (!takesJsonSchema(route)) return
  const responses = asRecord(route.schema?.response ?? DEFAULT_RESPONSES)
  const given = responses[status] ?? (description && { type: 'null', description })
  if (!isJsonSchema(given)) return
  const response = { ...given, headers: { ...headers, ...asRecord(given.headers) } }
  route.schema = { ...route.schema, response: { ...responses, [status]: response } }
}

/**
 * Documents request headers, unless the route declares them. Call it only after the route's schemas
 * have been compiled, or requests would be validated against these too.
 */
export function describeRequestHeaders(
  route: RouteOptions,
  headers: Record<string, object>,
  required: readonly string[],
): void {
  routeContract(route).requestHeaders.push({ headers, required })
  // The `transform` that goes with the app's own compiler may throw on a JSON Schema.
  const hasCompiler =
    route.validatorCompiler ?? appSetup(routeRecord(route).scope).validatorCompiler
  const given =
    route.schema?.headers ?? (hasCompiler ? undefined : { type: 'object', properties: {} })
  if (!isJsonSchema(given) || given.properties === undefined) return
  const own = asRecord(given.properties)
  const ownNames = new Map(Object.keys(own).map((name) => [name.toLowerCase(), name]))
  const added = Object.entries(headers).filter(([name]) => !ownNames.has(name))
  const names = [given.required ?? [], required.map((name) => ownNames.get(name) ?? name)].flat()
  const properties = { ...own, ...Object.fromEntries(added) }
  route.schema = {
    ...route.schema,
    headers: { ...given, properties, required: [...new Set(names)] },
  }
}

function isJsonSchema(schema: unknown): schema is UnknownRecord {
  if (typeof schema !== 'object' || schema === null) return false
  return !('~standard' in schema) && !('isFluentSchema' in schema)
}

/**
 * An app with its own serializer compiler, such as fastify-type-provider-zod's, also has a swagger
 * `transform` for that library's schemas, which throws on a JSON Schema among a route's responses.
 */
function takesJsonSchema(route: RouteOptions): boolean {
  if (!appSetup(routeRecord(route).scope).hasSerializerCompiler) return true
  return Object.values(asRecord(route.schema?.response)).some((response) => {
    const members = asRecord(response)
    return !('~standard' in members) && ('type' in members || '$ref' in members)
  })
}
