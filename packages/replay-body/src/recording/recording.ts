import type { FastifyReply, FastifyRequest } from 'fastify'
import { type RawRequest, TempFileLifetime } from '#core/temp-files'
import { BodyReleased, ReplayTooLate, routeError } from '../errors.js'
import type { Settings } from '../options.js'
import { bodyReadByHost, declaredLength } from '../raw-request.js'
import { MemoryStore, type Store } from '../storage/memory.js'
import { SpillingStore } from '../storage/spill.js'
import { BodyPump } from './body-pump.js'
import { type ChunkSource, RequestProxy } from './streams.js'

/** A Node-style callback, typed so that checking the error narrows the value. */
export type Callback<T> = (...args: [error: Error, none: undefined] | [null, T]) => void

/**
 * One request's body, for any number of readers. The first read starts the pump, which copies the
 * body into the store. Each reader takes its bytes from the store, and waits for the pump when it
 * has caught up.
 */
export class Recording implements ChunkSource {
  /** Present only if the body may exceed `memoryLimit`. */
  readonly fileLifetime: TempFileLifetime | undefined
  readonly #request: FastifyRequest
  readonly #store: Store
  readonly #pump: BodyPump
  /** Set if one of Okapi's hooks has seen the request. A Fastify request has no link to its reply. */
  #reply: FastifyReply | undefined

  constructor(request: FastifyRequest, limit: number, settings: Settings | undefined) {
    const { raw } = request
    this.#request = request
    const maxBytes = declaredLength(raw) ?? limit
    const mayNeedFile = settings && maxBytes > settings.memoryLimit && maxBytes <= limit
    // A file would save nothing if the host already holds the body in memory.
    if (mayNeedFile && !bodyReadByHost(raw)) {
      this.fileLifetime = new TempFileLifetime(raw, settings, () => this.#release())
      this.#store = new SpillingStore(maxBytes, settings, this.fileLifetime, request.log)
    } else {
      this.#store = new MemoryStore(maxBytes)
    }
    this.#pump = new BodyPump(request, this.#store, {
      limit,
      replaceRaw: () => this.#replaceRaw(raw),
      onFailure: () => void (this.fileLifetime ? this.fileLifetime.close() : this.#store.release()),
    })
  }

  /** The error that every read fails with, if the body cannot be read. */
  get failure(): Error | undefined {
    return this.#pump.failure
  }

  /** Whether `readAll` returns the store's own buffer, which must not be changed. */
  get sharesBuffer(): boolean {
    return this.#store.sharesBuffer
  }

  attachReply(reply: FastifyReply): void {
    if (this.#reply) return
    this.#reply = reply
    this.fileLifetime?.attachReply(reply)
  }

  /** Fails a new reader if the response was sent before the body had been read in full. */
  rejectIfTooLate(reject: (error: Error) => void): void {
    const pump = this.#pump
    if (pump.isComplete || pump.failure || !this.#reply?.raw.writableEnded) return
    if (pump.isIdle) throw routeError(ReplayTooLate, this.#request)
    // A multipart parser can finish, and its handler can reply, between the last byte and `end`.
    setImmediate(() => {
      if (!pump.isComplete) reject(routeError(ReplayTooLate, this.#request))
    })
  }

  /** Replaces `request.raw`, so that Fastify can continue before the body is complete. */
  proxyRequest(): void {
    this.#pump.proxyRequest()
  }

  read(position: number, callback: Callback<Buffer | null>): void {
    const pump = this.#pump
    pump.start()
    if (pump.failure) callback(pump.failure, undefined)
    else if (position < pump.size) toCallback(this.#store.read(position, pump.size), callback)
    else if (pump.isComplete) callback(null, null)
    else pump.onceProgress(() => this.read(position, callback))
  }

  /** Calls back with the whole body once it has arrived. */
  readAll(callback: Callback<Buffer>): void {
    const removeReader = this.fileLifetime?.addReader()
    if (!removeReader) return void this.#readAll(callback)
    this.#readAll((...args) => {
      removeReader()
      callback(...args)
    })
  }

  #readAll(callback: Callback<Buffer>): void {
    const pump = this.#pump
    pump.start()
    if (pump.failure) callback(pump.failure, undefined)
    else if (pump.isComplete) toCallback(this.#store.readAll(), callback)
    else pump.onceProgress(() => this.#readAll(callback))
  }

  #replaceRaw(raw: RawRequest): void {
    // The proxy has every public member of the request that it replaces, but not its class.
    this.#request.raw = new RequestProxy(this, raw) as unknown as FastifyRequest['raw']
  }

  #release(): undefined | Promise<void> {
    this.#pump.fail(routeError(BodyReleased, this.#request))
    return this.#store.release()
  }
}

/** Passes a store's result to a callback, synchronously unless the result is a promise. */
function toCallback(bytes: Buffer | Promise<Buffer>, callback: Callback<Buffer>): void {
  if (bytes instanceof Promise) {
    bytes.then(
      (value) => callback(null, value),
      (error) => callback(error, undefined),
    )
  } else {
    callback(null, bytes)
  }
}
