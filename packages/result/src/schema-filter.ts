import type { FastifyReply } from 'fastify'

/** A value as JSON text, through the response schema for the reply's status and this media type. */
export function toJson(reply: FastifyReply, value: unknown, essence: string): string {
  const status = String(reply.statusCode)
  // For a schema with `content`, Fastify gives a serializer for each media type.
  const found: unknown =
    reply.getSerializationFunction(status) ??
    reply.getSerializationFunction(`${status[0]}xx`) ??
    reply.getSerializationFunction('default')
  if (typeof found !== 'object' || found === null) return String(reply.serialize(value) ?? null)

  const serializers = new Map<string, (value: unknown) => string>(Object.entries(found))
  // A media type that the schema leaves out must not get the unfiltered value.
  const [serialize] = [essence, 'application/json', '*/*', ...serializers.keys()].flatMap(
    (type) => serializers.get(type) ?? [],
  )
  return (serialize ?? JSON.stringify)(value)
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi

/** Parses JSON text. An integer that a number would round, as from a BigInt, becomes a string. */
export function parseJson(json: string): unknown {
  return JSON.parse(/\d{16}/.test(json) ? json.replace(STRING_OR_NUMBER, quoteIfUnsafe) : json)
}

function quoteIfUnsafe(token: string): string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token
}
