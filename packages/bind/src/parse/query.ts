import { isUtf8 } from 'node:buffer'
import type { FastifyRequest } from 'fastify'
import { ParseFailure, type Path, tooMany } from '../faults/faults.js'
import { isObject } from '../json-value.js'
import { addField, createFields } from './fields.js'
import { countFields, isWellEscaped, percentDecode } from './percent-encoding.js'

/**
 * Returns the query as the router parsed it and hooks left it, after checking the field limit. The
 * router leaves a name or value undecoded if it has a bad escape, so those are decoded here.
 */
export function readQuery(request: FastifyRequest, query: unknown, limit: number): unknown {
  const { url } = request
  if (url.length <= limit && !url.includes('%')) return query
  const text = url.slice(url.indexOf('?') + 1 || url.length)
  if (text.length > limit && countFields(text, limit) > limit) throw tooMany('fields', limit)
  if (isWellEscaped(text)) return query

  const components = text.split('&').flatMap((field) => field.split(/=(.*)/s, 2))
  const undecoded = components.filter((component) => !isWellEscaped(component))
  return repair(query, new Set(undecoded.map((component) => component.replaceAll('+', ' '))), [])
}

function repair(value: unknown, undecoded: Set<string>, path: Path): unknown {
  if (Array.isArray(value)) return value.map((item) => repair(item, undecoded, path))
  if (isObject(value)) {
    const fields = createFields()
    for (const [key, member] of Object.entries(value)) {
      const name = String(repair(key, undecoded, path))
      addField(fields, name, repair(member, undecoded, [...path, name]))
    }
    return fields
  }
  if (typeof value !== 'string' || !undecoded.has(value)) return value
  const bytes = percentDecode(value)
  if (!isUtf8(bytes)) throw new ParseFailure('encoding', 'must be percent-encoded as UTF-8', path)
  return bytes.toString()
}
