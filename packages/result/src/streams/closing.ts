import type { FastifyInstance } from 'fastify'

/** The streams of a scope that `app.close()` must end, as it would otherwise wait for them. */
export interface OpenStreams {
  isClosing: boolean
  readonly streams: Set<{ interrupt(reason: Error): void }>
}

const kOpenStreams = Symbol.for('okapi.openStreams')

export function endStreamsOnClose(scope: FastifyInstance): void {
  const open: OpenStreams = { isClosing: false, streams: new Set() }
  scope.decorate<unknown>(kOpenStreams, open)
  scope.addHook('preClose', async function okapiEndStreams() {
    open.isClosing = true
    for (const stream of open.streams) stream.interrupt(new Error('The server is closing'))
  })
}

/** Returns nothing where the plugin is not registered. A guard can send a response there too. */
export function openStreamsIn(scope: FastifyInstance): OpenStreams | undefined {
  return Reflect.get(scope, kOpenStreams)
}
