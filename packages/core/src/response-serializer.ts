import type { FastifyReply } from 'fastify'

type Serializer = (value: unknown) => string

type ByMediaType = Record<string, Serializer>

/** The serializer of the response schema for the reply's status and a media type, if any. */
export function responseSerializer(reply: FastifyReply, essence: string): Serializer | undefined {
  const status = String(reply.statusCode)
  // Fastify's types leave out that a schema with `content` has a serializer for each media type.
  const found = (reply.getSerializationFunction(status) ??
    reply.getSerializationFunction(`${status[0]}xx`) ??
    reply.getSerializationFunction('default')) as Serializer | ByMediaType | undefined
  if (typeof found !== 'object') return found
  // A media type that the schema leaves out must not get the unfiltered value.
  return found[essence] ?? found['application/json'] ?? found['*/*'] ?? Object.values(found)[0]
}
