import type { Socket } from 'node:net'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { routeName } from '#core/internal'
import { type Callback, deliver } from './callback.js'
import { BodyConsumed, BodyReleased, incomplete, ReplayTooLate, tooLarge } from './errors.js'
import { Lease } from './lease.js'
import type { Settings } from './options.js'
import { announcedLength, isAborted, isHttp1, isTaken, type Source } from './source.js'
import { SpillingStore } from './spilling-store.js'
import { StandIn } from './stand-in.js'
import { MemoryStore, type Store } from './store.js'

/**
 * One request's body, on its way from the transport into a store that readers read by position.
 *
 * Nothing is read until a reader asks. From then on the body is read to its end at the store's
 * pace, so that a reader who stops early cannot stall the connection.
 */
export class Recording {
  /** Only a body that may outgrow `memoryLimit` has one. */
  readonly lease: Lease | undefined
  /** Known if a hook of Okapi's has seen the request. Fastify has no way from request to reply. */
  #reply: FastifyReply | undefined
  readonly #request: FastifyRequest
  readonly #source: Source
  readonly #limit: number
  readonly #announced: number | undefined
  readonly #store: Store
  #state: 'unread' | 'reading' | 'storing' | 'whole' | 'failed' = 'unread'
  #failure: Error | undefined
  #socket: Socket | undefined
  #size = 0
  #listening = false
  #sourceEnded = false
  /** Whether `request.raw` is sure to give the whole body, whatever is read here. */
  #rawIsSafe = false
  #waiting: (() => void)[] = []

  constructor(request: FastifyRequest, limit: number, settings: Settings | undefined) {
    this.#request = request
    this.#source = request.raw
    this.#limit = limit
    this.#announced = announcedLength(request.raw)
    const maxBytes = this.#announced ?? limit
    if (settings && maxBytes > settings.memoryLimit && maxBytes <= limit) {
      this.lease = new Lease(this.#source, settings, () => this.#release())
      this.#store = new SpillingStore(maxBytes, settings, this.lease, request.log)
    } else {
      this.#store = new MemoryStore(maxBytes)
    }
    if (this.#announced === 0 && isHttp1(this.#source)) {
      this.#state = 'whole'
      this.#rawIsSafe = true
    } else if (this.#announced !== undefined && this.#announced > limit) {
      this.#state = 'failed'
      this.#failure = tooLarge(limit, this.#source.httpVersionMajor)
    }
  }

  /** Why the body cannot be had, once that is known. */
  get failure(): Error | undefined {
    return this.#failure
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
    if (this.#state === 'whole' || this.#failure || !this.#reply?.raw.writableEnded) return
    if (this.#state === 'unread') throw new ReplayTooLate(this.#route())
    // A multipart parser can finish, and its handler reply, between the last byte and the end.
    setImmediate(() => {
      if (this.#state !== 'whole') refuse(new ReplayTooLate(this.#route()))
    })
  }

  /** Makes `request.raw` one more reader, so that Fastify may go on while the body is read here. */
  standIn(): void {
    if (this.#rawIsSafe) return
    this.#rawIsSafe = true
    // It has every public member of the request that it replaces, but not its class.
    this.#request.raw = new StandIn(this, this.#source) as unknown as FastifyRequest['raw']
    this.#source.on('error', ignore)
    this.#source.on('newListener', this.#refuseRival)
  }

  /** Gives a copy of the next bytes from `position` on, or `null` at the end. */
  read(position: number, callback: Callback<Buffer | null>): void {
    if (this.#state === 'unread') this.#start()
    if (this.#failure) callback(this.#failure, undefined)
    else if (position < this.#size) deliver(this.#store.read(position, this.#size), callback)
    else if (this.#state === 'whole') callback(null, null)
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

  #whole(callback: Callback<Buffer>): void {
    if (this.#state === 'unread') this.#start()
    if (this.#failure) callback(this.#failure, undefined)
    else if (this.#state === 'whole') deliver(this.#store.whole(), callback)
    else this.#waiting.push(() => this.#whole(callback))
  }

  #start(): void {
    this.#state = 'reading'
    // One turn later a small body has usually arrived, and is taken without any listener.
    if (!this.#rawIsSafe && isHttp1(this.#source)) setImmediate(() => this.#open())
    else this.#open()
  }

  #open(): void {
    const source = this.#source
    if (isAborted(source)) {
      this.#fail(incomplete())
    } else if (source.destroyed || isTaken(source)) {
      // Node discards a body that nobody has read by the time the response is sent.
      this.#fail(new ReplayTooLate(this.#route()))
    } else {
      if (!this.#rawIsSafe && isHttp1(source) && source.complete) this.#drain()
      if (this.#state === 'reading' || this.#state === 'storing') this.#listen()
    }
  }

  #listen(): void {
    const source = this.#source
    this.#listening = true
    source.on('readable', this.#drain).on('end', this.#onEnd).on('error', this.#onBreak)
    // An HTTP/2 request always ends, and may close first.
    if (source.httpVersionMajor === 1) source.on('close', this.#onBreak)
    // Once the response is sent, Node no longer tells the request that its client has gone.
    if (this.#rawIsSafe && isHttp1(source) && !source.complete) {
      this.#socket = source.socket.on('close', this.#onHangUp)
    }
  }

  readonly #drain = (): void => {
    while (this.#state === 'reading') {
      const chunk: Buffer | null = this.#source.read()
      if (chunk === null) break
      this.#append(chunk)
    }
    if (this.#state === 'reading') {
      if (this.#sourceEnded) this.#finish()
      else if (!this.#rawIsSafe) this.#handBack()
    }
    this.#wake()
  }

  #append(chunk: Buffer): void {
    if (this.#size + chunk.length > this.#limit) {
      this.#fail(tooLarge(this.#limit, this.#source.httpVersionMajor))
      return
    }
    const storing = this.#store.append(chunk)
    if (!storing) {
      this.#size += chunk.length
      return
    }
    this.standIn()
    this.#state = 'storing'
    storing.then(
      () => {
        if (this.#state !== 'storing') return
        this.#state = 'reading'
        this.#size += chunk.length
        this.#drain()
      },
      (error) => this.#fail(error),
    )
  }

  /**
   * Puts a complete body back into the request before that can end, which saves a stand-in.
   * Only HTTP/1 says that a body is complete ahead of the `end` event.
   */
  #handBack(): void {
    const source = this.#source
    if (!isHttp1(source) || !source.complete || this.#size === 0 || !this.#isAsAnnounced()) return
    // A store that needs a promise has a stand-in by now, and does not come here.
    const body = this.#store.whole()
    this.#settle('whole')
    this.#rawIsSafe = true
    source.unshift(body)
  }

  readonly #onEnd = (): void => {
    this.#sourceEnded = true
    this.#drain()
  }

  #finish(): void {
    if (isAborted(this.#source) || !this.#isAsAnnounced()) {
      this.#fail(incomplete())
    } else {
      this.#settle('whole')
      this.standIn()
    }
  }

  #isAsAnnounced(): boolean {
    return this.#announced === undefined || this.#size === this.#announced
  }

  readonly #onBreak = (): void => {
    if (!this.#sourceEnded) this.#fail(incomplete())
  }

  /** The end of a complete body may still be waiting for the disk. */
  readonly #onHangUp = (): void => {
    if (!this.#source.complete) this.#onBreak()
  }

  #release(): undefined | Promise<void> {
    this.#fail(new BodyReleased(this.#route()))
    return this.#store.release()
  }

  #fail(error: Error): void {
    if (this.#failure) return
    this.#failure = error
    this.#settle('failed')
    void (this.lease ? this.lease.end() : this.#store.release())
    this.standIn()
    // Left unread, the rest would block the connection if the app answers without closing it.
    this.#source.resume()
    this.#wake()
  }

  #settle(state: 'whole' | 'failed'): void {
    const source = this.#source
    this.#state = state
    if (!this.#listening) return
    source.off('readable', this.#drain).off('end', this.#onEnd)
    source.off('error', this.#onBreak).off('close', this.#onBreak)
    this.#socket?.off('close', this.#onHangUp)
  }

  #wake(): void {
    if (this.#waiting.length === 0) return
    const waiting = this.#waiting
    this.#waiting = []
    for (const retry of waiting) retry()
  }

  /**
   * After `onRequest`, Fastify holds the original request for its parser. If the first read came
   * later than that, the parser would wait for ever or miss bytes, so it is given an error.
   */
  readonly #refuseRival = (event: string | symbol, listener: unknown): void => {
    if ((event !== 'data' && event !== 'readable') || listener === this.#drain) return
    const error = new BodyConsumed(this.#route())
    process.nextTick(() => {
      if (this.#state !== 'whole') this.#fail(error)
      this.#source.emit('error', error)
    })
  }

  #route(): string {
    return routeName(this.#request.routeOptions)
  }
}

function ignore(): void {}
