import type { Socket } from 'node:net'
import type { ErrorClass } from '#core/internal'
import { BodyConsumed, incomplete, ReplayTooLate, tooLarge } from './errors.js'
import {
  announcedLength,
  bodyReadByHost,
  isAborted,
  isHttp1,
  isTaken,
  type Source,
} from './source.js'
import type { Store } from './store.js'

/** What an intake needs of the recording that it fills. */
export interface Owner {
  /** Puts a reader of the store in the place of `request.raw`. */
  replaceRaw(): void
  /** More of the body, its end or a failure has come. */
  wake(): void
  /** Nothing that was stored will be read. */
  discard(): void
  /** Makes an error that names the route. */
  misuse(kind: ErrorClass): Error
}

/**
 * Moves one body from its transport into a store, and sees that Fastify still gets all of it.
 *
 * Once started it reads to the end at the store's pace, so that a reader who stops early cannot
 * stall the connection.
 */
export class Intake {
  readonly #source: Source
  readonly #limit: number
  readonly #announced: number | undefined
  readonly #store: Store
  readonly #owner: Owner
  #state: 'unread' | 'reading' | 'storing' | 'whole' | 'failed' = 'unread'
  #failure: Error | undefined
  #socket: Socket | undefined
  #size = 0
  #listening = false
  #sourceEnded = false
  /** Whether `request.raw` is sure to give the whole body, whatever is read here. */
  #rawIsSafe = false

  constructor(source: Source, limit: number, store: Store, owner: Owner) {
    this.#source = source
    this.#limit = limit
    this.#announced = announcedLength(source)
    this.#store = store
    this.#owner = owner
    if (this.#announced === 0 && isHttp1(source)) {
      this.#state = 'whole'
      this.#rawIsSafe = true
    } else if (this.#announced !== undefined && this.#announced > limit) {
      this.#state = 'failed'
      this.#failure = tooLarge(limit, source.httpVersionMajor)
    }
  }

  /** How many bytes can be read from the store. */
  get size(): number {
    return this.#size
  }

  get isUnread(): boolean {
    return this.#state === 'unread'
  }

  get isWhole(): boolean {
    return this.#state === 'whole'
  }

  get failure(): Error | undefined {
    return this.#failure
  }

  start(): void {
    if (this.#state !== 'unread') return
    this.#state = 'reading'
    const body = bodyReadByHost(this.#source)
    if (body) this.#adopt(body)
    // One turn later a small body has usually arrived, and is taken without any listener.
    else if (!this.#rawIsSafe && isHttp1(this.#source)) setImmediate(() => this.#open())
    else this.#open()
  }

  /** Makes `request.raw` one more reader, so that Fastify may go on while the body is read here. */
  standIn(): void {
    if (this.#rawIsSafe) return
    this.#rawIsSafe = true
    this.#owner.replaceRaw()
    this.#source.on('error', ignore)
    this.#source.on('newListener', this.#refuseRival)
  }

  fail(error: Error): void {
    if (this.#failure) return
    this.#failure = error
    this.#settle('failed')
    this.#owner.discard()
    this.standIn()
    // Left unread, the rest would block the connection if the app answers without closing it.
    this.#source.resume()
    this.#owner.wake()
  }

  /** Takes a body that the host has read. The host may have inflated it, so any length is right. */
  #adopt(body: Buffer): void {
    this.#append(body)
    if (this.#failure) return
    this.#settle('whole')
    this.standIn()
  }

  #open(): void {
    const source = this.#source
    if (isAborted(source)) {
      this.fail(incomplete())
    } else if (source.destroyed || isTaken(source)) {
      // Node discards a body that nobody has read by the time the response is sent.
      this.fail(this.#owner.misuse(ReplayTooLate))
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
    this.#owner.wake()
  }

  #append(chunk: Buffer): void {
    if (this.#size + chunk.length > this.#limit) {
      this.fail(tooLarge(this.#limit, this.#source.httpVersionMajor))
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
      (error) => this.fail(error),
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
      this.fail(incomplete())
    } else {
      this.#settle('whole')
      this.standIn()
    }
  }

  #isAsAnnounced(): boolean {
    return this.#announced === undefined || this.#size === this.#announced
  }

  readonly #onBreak = (): void => {
    if (!this.#sourceEnded) this.fail(incomplete())
  }

  /** The end of a complete body may still be waiting for the disk. */
  readonly #onHangUp = (): void => {
    if (!this.#source.complete) this.#onBreak()
  }

  #settle(state: 'whole' | 'failed'): void {
    const source = this.#source
    this.#state = state
    if (!this.#listening) return
    source.off('readable', this.#drain).off('end', this.#onEnd)
    source.off('error', this.#onBreak).off('close', this.#onBreak)
    this.#socket?.off('close', this.#onHangUp)
  }

  /**
   * After `onRequest`, Fastify holds the original request for its parser. If the first read came
   * later than that, the parser would wait for ever or miss bytes, so it is given an error.
   */
  readonly #refuseRival = (event: string | symbol, listener: unknown): void => {
    if ((event !== 'data' && event !== 'readable') || listener === this.#drain) return
    const error = this.#owner.misuse(BodyConsumed)
    process.nextTick(() => {
      if (this.#state !== 'whole') this.fail(error)
      this.#source.emit('error', error)
    })
  }
}

function ignore(): void {}
