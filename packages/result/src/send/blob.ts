// Sending a `Blob` or a `File`. This module is loaded on first use.
import { Readable } from 'node:stream'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { asRecord, dropLengthBesideTrailers, pointerSteps } from '#core/internal'
import { toJsonSchema } from '../error-data.js'
import { essenceOf } from '../media-type.js'
import { sendBody } from './body.js'

export function sendBlob(reply: FastifyReply, blob: Blob): void {
  if (!reply.hasHeader('content-type')) {
    // `reply.type` is not used, as the charset of these bytes is unknown.
    reply.header('content-type', blob.type || 'application/octet-stream')
  }
  reply.header('x-content-type-options', 'nosniff')
  if (reply.statusCode !== 204) reply.header('content-length', blob.size)
  dropLengthBesideTrailers(reply)
  sendBody(reply, Readable.from(chunksOf(blob), { objectMode: false }))
}

/** Opens the blob only when it is read, so that HEAD or a failing hook leaves nothing open. */
async function* chunksOf(blob: Blob): AsyncGenerator<Uint8Array> {
  yield* blob.stream()
}

/** Tells whether the response schema asks for a blob's fields, such as `name` and `size`. */
export function isDescribedAsObject(reply: FastifyReply, blob: Blob): boolean {
  const responses = asRecord(reply.request.routeOptions.schema?.response)
  const status = String(reply.statusCode)
  const range = responses[`${status[0]}xx`] ?? responses[`${status[0]}XX`]
  const response = responses[status] ?? range ?? responses.default
  const { content } = asRecord(response)
  if (content === undefined) return describesObject(response, reply.server)
  const byType = asRecord(content)
  const media = byType[essenceOf(blob.type)] ?? byType['application/json'] ?? byType['*/*']
  return describesObject(asRecord(media).schema, reply.server)
}

const verdicts = new WeakMap<object, boolean>()

function describesObject(given: unknown, scope: FastifyInstance): boolean {
  if (!given || (typeof given !== 'object' && typeof given !== 'function')) return false
  let verdict = verdicts.get(given)
  if (verdict === undefined) {
    const branches = branchesOf(asJsonSchema(given), scope)
    verdict =
      branches.some(({ type, properties }) => properties || [type].flat().includes('object')) &&
      !branches.some(({ format }) => format === 'binary')
    verdicts.set(given, verdict)
  }
  return verdict
}

function asJsonSchema(given: object): unknown {
  // The `valueOf` of a fluent schema returns its JSON Schema.
  if (!('~standard' in given)) return 'isFluentSchema' in given ? given.valueOf() : given
  const schema = asRecord(given)
  // Zod and Valibot list an object's fields themselves.
  return (schema.shape ?? schema.entries) ? { type: 'object' } : toJsonSchema(schema)
}

/** A schema, with all that it refers to or combines at its top level. */
function branchesOf(start: unknown, scope: FastifyInstance): Record<string, unknown>[] {
  const found = new Set<Record<string, unknown>>()
  function visit(node: unknown, root: unknown): void {
    if (typeof node !== 'object' || node === null || found.has(asRecord(node))) return
    const { $ref, anyOf, oneOf, allOf } = asRecord(node)
    found.add(asRecord(node))
    for (const branch of [anyOf, oneOf, allOf].flat()) visit(branch, root)
    if (typeof $ref !== 'string') return
    const [id, pointer = ''] = $ref.split('#')
    const document = id ? scope.getSchema(id) : root
    const target = pointerSteps(pointer).reduce((parent, key) => asRecord(parent)[key], document)
    visit(target, document)
  }
  visit(start, start)
  return [...found]
}
