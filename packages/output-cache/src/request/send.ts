// The second half of a request's path. cache-control calls these functions from its own hooks while
// the response is sent, and they continue with what `serve` decided: a bypass, a hit or a miss.
import type { preSerializationHookHandler } from 'fastify'
import type { ServerCacheHooks } from '#cache-control/internal'
import { addCacheStatus } from '../reply.js'
import { type CachedRoute, findCacheContext } from './context.js'
import { cancelHit, finishHit, restoreStoredBody } from './hit.js'
import { captureResponse, finishMiss } from './miss.js'

export function serverCacheHooks(route: CachedRoute): ServerCacheHooks {
  return {
    beforeRouteHooks(reply, payload) {
      const response = findCacheContext(reply)?.response
      if (response?.kind === 'hit') return restoreStoredBody(route, reply, response, payload)
      return response?.kind === 'miss' ? captureResponse(response, payload) : payload
    },
    afterRouteHooks(reply, payload, body, policy) {
      const response = findCacheContext(reply)?.response
      if (response?.kind === 'hit') return finishHit(route, reply, response, payload, body, policy)
      if (response?.kind === 'miss') return finishMiss(response, payload, body, policy)
      if (response) addCacheStatus(reply, response.cacheStatus)
      return payload
    },
    onError(reply) {
      if (findCacheContext(reply)?.response?.kind === 'hit') cancelHit(reply)
    },
  }
}

/** `preSerialization` hooks do not run on a hit, so the headers that they set are stored too. */
export const snapshotHeaders: preSerializationHookHandler = (_request, reply, payload, done) => {
  const response = findCacheContext(reply)?.response
  if (response?.kind === 'miss') response.handlerHeaders.snapshot()
  done(null, payload)
}
