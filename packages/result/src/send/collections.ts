import type { FastifyReply } from 'fastify'
import { hasOwnSerializer, responseSerializer, routeName } from '#core/internal'
import { InvalidReturn, ResultAsData } from '../errors.js'
import { isListOfResults } from '../unwrap.js'

type Collection = Set<unknown> | Map<unknown, unknown>

export function isCollection(payload: object): payload is Collection {
  return (payload instanceof Set || payload instanceof Map) && !('toJSON' in payload)
}

/**
 * Turns a `Set` into an array and a `Map` into an object, where `JSON.stringify` would write `{}`.
 * A response schema or a serializer of the app's gets the collection as it is.
 */
export function collectionAsJson(reply: FastifyReply, collection: Collection): object {
  if (responseSerializer(reply, 'application/json') || hasOwnSerializer(reply)) return collection
  const route = routeName(reply.request.routeOptions)
  const values = [...collection.values()]
  if (isListOfResults(values)) throw new ResultAsData(route)
  if (collection instanceof Set) return values
  const keys = [...collection.keys()]
  if (!keys.every((key) => ['string', 'number', 'bigint'].includes(typeof key))) {
    throw new InvalidReturn(route, 'a Map whose keys are strings or numbers')
  }
  return Object.fromEntries(collection)
}
