import type { FastifyReply } from 'fastify'

type Serializer = (value: unknown) => string

/** The serializer of the response schema for the reply's status and a media type, if any. */
export function responseSerializer(reply: FastifyReply, essence: string): Serializer | undefined {
  const status = String(reply.statusCode)
  const found: unknown =
    reply.getSerializationFunction(status) ??
    reply.getSerializationFunction(`${status[0]}xx`) ??
    reply.getSerializationFunction('default')
  // For a schema with `content`, Fastify gives a serializer for each media type.
  const byType = new Map<string, Serializer>(
    Object.entries(typeof found === 'function' ? { [essence]: found } : Object(found)),
  )
  // A media type that the schema leaves out must not get the unfiltered value.
  return [essence, 'application/json', '*/*', ...byType.keys()].flatMap(
    (type) => byType.get(type) ?? [],
  )[0]
}
