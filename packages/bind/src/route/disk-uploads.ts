// Connects a route with `uploads: 'disk'` to the streaming parser, which is imported on first use.
import { Readable } from 'node:stream'
import type { FastifyInstance, FastifyRequest, RouteHandlerMethod, RouteOptions } from 'fastify'
import { addHandlerStep, appendHookLast, type OptionPath } from '#core/internal'
import type { LifetimeSettings } from '#core/temp-files'
import type { Settings } from '../options.js'
import type { Fields } from '../parse/fields.js'
import { MEDIA_TYPES, readMediaType } from '../parse/media-type.js'
import type { CompiledRoute } from './compile.js'
import { appParserTest } from './parsers.js'
import { bindState, type ExpectedBody } from './state.js'

export class DiskUploads {
  readonly #route: RouteOptions
  readonly #settings: Settings
  readonly #scope: FastifyInstance
  readonly #openFiles: LifetimeSettings['openFiles'] = new Set()

  /** Adds the hooks that tell when a request's files can be removed. Call it from `onRoute`. */
  constructor(route: RouteOptions, settings: Settings, scope: FastifyInstance) {
    this.#route = route
    this.#settings = settings
    this.#scope = scope
    addHandlerStep(route, 'uploads', trackHandler)
    appendHookLast(scope, route, 'onResponse', function releaseUploads(request, reply, done) {
      bindState(request).uploadLifetime?.onHooksDone(reply)
      done()
    })
    scope.addHook('onClose', async () => {
      await Promise.all([...this.#openFiles].map((files) => files.close()))
    })
  }

  /**
   * Tells whether bind parses the route's multipart bodies. If it does not, a scope's default is
   * ignored, and the route's own setting is an error.
   */
  appliesTo({ accepted }: CompiledRoute, at: OptionPath): boolean {
    const { multipart } = MEDIA_TYPES
    let obstacle: string | undefined
    if (!accepted?.find(readMediaType(multipart))) {
      obstacle = "the route takes no multipart bodies: add 'multipart' to accepts"
    } else if (appParserTest(this.#scope)(multipart)) {
      obstacle = "the app's own parser takes multipart bodies: give that parser a scope of its own"
    }
    const own = this.#route.config?.bind || undefined
    if (obstacle && own?.uploads) at.child('bind.uploads').fail(`is 'disk', but ${obstacle}`)
    return obstacle === undefined
  }

  /** Reads a multipart body. Resolves to `undefined` if it is empty. */
  async read(
    request: FastifyRequest,
    { reply, validator }: ExpectedBody,
    stream: Readable,
  ): Promise<Fields | undefined> {
    const { receiveForm } = await import('../disk-uploads/receive.js')
    const { limits, tempDir, manual } = this.#settings
    const state = bindState(request)
    const form = await receiveForm(reply, stream, {
      limits,
      tempDir,
      // A handler that deals with a faulty body itself needs all of it.
      shape: manual || this.#route.attachValidation ? undefined : validator?.shape,
      openFiles: this.#openFiles,
      onLifetime(lifetime) {
        state.uploadLifetime = lifetime
      },
    })
    state.jsonParts = form?.jsonParts
    return form?.fields
  }
}

/** A handler may outlive its response, and the files must stay until it returns. */
function trackHandler(next: RouteHandlerMethod): RouteHandlerMethod {
  return function keepUploads(request, reply) {
    const lifetime = bindState(request).uploadLifetime
    if (!lifetime) return next.call(this, request, reply)
    return lifetime.runHandler(reply, () => next.call(this, request, reply))
  }
}

/**
 * Returns the stream that Fastify reads instead of `payload`. Bind's one parser serves a whole scope
 * and has Fastify buffer each body, so it gets an empty one and then reads the real one itself.
 */
export function emptyPayload(request: FastifyRequest, payload: Readable): Readable {
  // Without a listener, an error before the parser has loaded would end the process.
  payload.on('error', () => {})
  // Fastify compares this with `Content-Length`.
  const receivedEncodedLength = Number(request.headers['content-length'] ?? 0)
  return Object.assign(Readable.from([]), { receivedEncodedLength })
}
