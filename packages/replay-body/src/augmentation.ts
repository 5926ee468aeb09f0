import type { ReplayBodyRouteOptions } from './options.js'
import type { BodyReplay } from './replay.js'

declare module 'fastify' {
  interface FastifyRequest {
    /** The request's body as it was sent. It can be read any number of times. */
    readonly replay: BodyReplay
  }

  interface FastifyContextConfig {
    /**
     * Keeps the body, so that `request.replay` works after Fastify has parsed it.
     * Default: the plugin's `global` option.
     */
    replayBody?: boolean | ReplayBodyRouteOptions
  }
}
