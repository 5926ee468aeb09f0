// Fastify filters a body through the response schema of its status, and sends it whole if that
// status has none. A response value sets the status out of sight of the route's `schema`, so this is
// an easy way to send fields that the route never declared.
import type { FastifyReply } from 'fastify'
import {
  asRecord,
  findRouteRecord,
  hasOwnSerializer,
  responseSerializer,
  routeContext,
  routeName,
} from '#core/internal'
import { JSON_TYPE, withCharset } from '../media-type.js'
import { isResponseValue } from '../response-value.js'
import { isBlob } from './not-json.js'

/** For each route's `config`, the statuses that have been warned of. */
const warned = new WeakMap<object, Set<number>>()

/** Logs once for each route and status that a body is sent past the route's response schemas. */
export function warnIfUndeclared(reply: FastifyReply, body: unknown): void {
  if (bypassedSchemas(reply, body)) warnOnce(reply)
}

/** Makes the body of a 201 that has no schema use the route's only success schema, if it fits. */
export function borrowSuccessSchema(reply: FastifyReply, body: unknown): void {
  const responses = bypassedSchemas(reply, body)
  if (!responses || hasOwnSerializer(reply)) return
  const [status, ...others] = successStatuses(responses)
  const type = reply.getHeader('content-type')
  if (!status || others.length > 0 || (type !== undefined && !String(type).includes('json'))) {
    warnOnce(reply)
    return
  }
  // Fastify sets no type or charset for a reply that has its own serializer.
  reply.type(type === undefined ? JSON_TYPE : withCharset(String(type)))
  reply.serializer((payload: unknown) => {
    // Fastify takes `null` for no serializer, though its types do not say so.
    reply.serializer(null as never)
    // After a hook has failed, this is the payload of the error.
    if (reply.statusCode !== 201) return String(reply.serialize(payload))
    const filtered = serializeIfFits(reply, payload, status)
    if (filtered === undefined) warnOnce(reply)
    return filtered ?? String(reply.serialize(payload))
  })
}

/** The route's response schemas, if it has some for success, and none will filter this body. */
function bypassedSchemas(reply: FastifyReply, body: unknown): object | undefined {
  if (typeof body !== 'object' || body === null) return undefined
  const { config, schema } = routeContext(reply.request)
  const responses = schema?.response
  if (typeof responses !== 'object' || responses === null) return undefined
  if (isDeclared(reply.statusCode, responses, config) || !isSerialized(body)) return undefined
  if (responseSerializer(reply, 'application/json') !== undefined) return undefined
  return successStatuses(responses).length > 0 ? responses : undefined
}

/** Tells whether a status has a response schema, and remembers the last one that did. */
function isDeclared(status: number, responses: object, config: object): boolean {
  const record = findRouteRecord(config)
  if (record?.declaredStatus === status) return true
  if (!(status in responses)) return false
  if (record) record.declaredStatus = status
  return true
}

/** The declared 2xx statuses that have a body. */
function successStatuses(responses: object): string[] {
  return Object.keys(responses).filter((status) => /^2(?!04|05)\d\d$/.test(status))
}

function isSerialized(body: object): boolean {
  if (ArrayBuffer.isView(body) || isResponseValue(body) || isBlob(body)) return false
  const { on, getReader, bodyUsed } = asRecord(body)
  return typeof (on ?? getReader) !== 'function' && bodyUsed === undefined
}

/** A schema fits a value if it accepts it, keeps its kind, and keeps some of its fields. */
function serializeIfFits(reply: FastifyReply, value: unknown, status: string): string | undefined {
  try {
    const json = responseSerializer(reply, 'application/json', status)?.(value)
    return json !== undefined && keepsContent(value, JSON.parse(json)) ? json : undefined
  } catch {
    return undefined
  }
}

function keepsContent(value: unknown, filtered: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true
  if (typeof filtered !== 'object' || filtered === null) return false
  if (Array.isArray(value) !== Array.isArray(filtered)) return false
  return Object.keys(filtered).length > 0 || Object.keys(value).length === 0
}

function warnOnce(reply: FastifyReply): void {
  const { statusCode, request } = reply
  const route = request.routeOptions
  const statuses = warned.get(route.config) ?? new Set()
  if (statuses.has(statusCode)) return
  warned.set(route.config, statuses.add(statusCode))
  reply.log.warn(
    { code: 'OKAPI_UNDECLARED_STATUS' },
    `${routeName(route)} has no response schema for status ${statusCode}, so the ` +
      `body was sent with all of its fields. Add schema.response[${statusCode}]`,
  )
}
