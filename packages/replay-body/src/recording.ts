import type { FastifyReply, FastifyRequest } from 'fastify'
import { type ErrorClass, routeName } from '#core/internal'
import { type Callback, deliver } from './callback.js'
import { BodyReleased, ReplayTooLate } from './errors.js'
import { Intake, type Owner } from './intake.js'
import { Lease } from './lease.js'
import type { Settings } from './options.js'
import { announcedLength, bodyReadByHost, type Source } from './source.js'
import { SpillingStore } from './spilling-store.js'
import { StandIn } from './stand-in.js'
import { MemoryStore, type Store } from './store.js'

/** One request's body, for any number of readers. Nothing is taken in until one of them asks. */
export class Recording implements Owner {
  /** Only a body that may outgrow `memoryLimit` has one. */
  readonly lease: Lease | undefined
  readonly #request: FastifyRequest
  readonly #source: Source
  readonly #store: Store
  readonly #intake: Intake
  /** Known if a hook of Okapi's has seen the request. Fastify has no way from request to reply. */
  #reply: FastifyReply | undefined
  #waiting: (() => void)[] = []

  constructor(request: FastifyRequest, limit: number, settings: Settings | undefined) {
    this.#request = request
    this.#source = request.raw
    const maxBytes = announcedLength(request.raw) ?? limit
    const mayNeedFile = settings && maxBytes > settings.memoryLimit && maxBytes <= limit
    // A file would save nothing if the host already holds the body in memory.
    if (mayNeedFile && !bodyReadByHost(request.raw)) {
      this.lease = new Lease(request.raw, settings, () => this.#release())
      this.#store = new SpillingStore(maxBytes, settings, this.lease, request.log)
    } else {
      this.#store = new MemoryStore(maxBytes)
    }
    this.#intake = new Intake(request.raw, limit, this.#store, this)
  }

  /** Why the body cannot be had, once that is known. */
  get failure(): Error | undefined {
    return this.#intake.failure
  }

  /** Whether the buffer from `whole` is the store's own, and so must not be changed. */
  get sharesWhole(): boolean {
    return this.#store.sharesWhole
  }

  watch(reply: FastifyReply): void {
    if (this.#reply) return
    this.#reply = reply
    this.lease?.watch(reply)
  }

  /** Turns a new reader away if the response has been sent and the body has not been read. */
  admit(refuse: (error: Error) => void): void {
    const intake = this.#intake
    if (intake.isWhole || intake.failure || !this.#reply?.raw.writableEnded) return
    if (intake.isUnread) throw this.misuse(ReplayTooLate)
    // A multipart parser can finish, and its handler reply, between the last byte and the end.
    setImmediate(() => {
      if (!intake.isWhole) refuse(this.misuse(ReplayTooLate))
    })
  }

  /** Lets Fastify go on with the request before the body is whole. */
  standIn(): void {
    this.#intake.standIn()
  }

  /** Gives a copy of the next bytes from `position` on, or `null` at the end. */
  read(position: number, callback: Callback<Buffer | null>): void {
    const intake = this.#intake
    intake.start()
    if (intake.failure) callback(intake.failure, undefined)
    else if (position < intake.size) deliver(this.#store.read(position, intake.size), callback)
    else if (intake.isWhole) callback(null, null)
    else this.#waiting.push(() => this.read(position, callback))
  }

  /** Gives the whole body. */
  whole(callback: Callback<Buffer>): void {
    const close = this.lease?.open()
    if (!close) return void this.#whole(callback)
    this.#whole((...outcome) => {
      close()
      callback(...outcome)
    })
  }

  replaceRaw(): void {
    // It has every public member of the request that it replaces, but not its class.
    this.#request.raw = new StandIn(this, this.#source) as unknown as FastifyRequest['raw']
  }

  wake(): void {
    if (this.#waiting.length === 0) return
    const waiting = this.#waiting
    this.#waiting = []
    for (const retry of waiting) retry()
  }

  discard(): void {
    void (this.lease ? this.lease.end() : this.#store.release())
  }

  misuse(kind: ErrorClass): Error {
    return new kind(routeName(this.#request.routeOptions))
  }

  #whole(callback: Callback<Buffer>): void {
    const intake = this.#intake
    intake.start()
    if (intake.failure) callback(intake.failure, undefined)
    else if (intake.isWhole) deliver(this.#store.whole(), callback)
    else this.#waiting.push(() => this.#whole(callback))
  }

  #release(): undefined | Promise<void> {
    this.#intake.fail(this.misuse(BodyReleased))
    return this.#store.release()
  }
}
