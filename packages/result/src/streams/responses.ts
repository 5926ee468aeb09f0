// The response values for a sequence of items. The code that sends them is loaded on first use.
import type { Duration } from '#core'
import { asRecord, type Check, check, OptionPath } from '#core/internal'
import { type ResponseValue, responseValue } from '../response-value.js'
import { sendBody } from '../send/body.js'
import { defer } from '../send/pending.js'
import type { EventItem, Events, Format, Lines, Source } from './types.js'

/** How `events` keeps its connection open. */
export interface EventsOptions {
  /** How often a comment is sent, so that a proxy does not close a quiet connection. Default: `'15s'`. */
  heartbeat?: Duration | false
}

const EVENTS_SOURCE = new OptionPath('events()', 'source')
const EVENTS_OPTIONS = new OptionPath('events()', 'options')
const LINES_SOURCE = new OptionPath('jsonLines()', 'source')

const DAY = 24 * 60 * 60

const interval: Check<number | false> = (value, at) => {
  if (value === false) return false
  const seconds = check.duration(value, at)
  return seconds > 0 && seconds <= DAY
    ? seconds
    : at.expected('false, or a duration of more than zero and at most a day', value)
}

const eventsOptions = check.options<{ heartbeat: number | false }>({ heartbeat: interval })

/**
 * Server-sent events. The route's response schema describes one `data`, and filters it. A `source`
 * that is a function gets a signal, which aborts when the client leaves or the app closes.
 *
 * @example
 * app.get('/progress', () => events(async function* (signal) {
 *   for await (const [done] of on(job, 'step', { signal })) yield { event: 'step', data: { done } }
 * }))
 */
export function events<Item extends EventItem<unknown>>(
  source: Source<Item>,
  options: EventsOptions = {},
): ResponseValue<Events<Item>> {
  const { heartbeat = 15 } = eventsOptions(options, EVENTS_OPTIONS)
  return itemResponse(source, EVENTS_SOURCE, (formats) => formats.eventStream(heartbeat))
}

/**
 * One line of JSON for each item, as `application/x-ndjson`. The route's response schema describes
 * one item, and filters it. `source` is as for `events`.
 *
 * @example
 * app.get('/orders.ndjson', { schema: { response: { 200: Order } } }, () => jsonLines(orders.cursor()))
 */
export function jsonLines<Item>(source: Source<Item>): ResponseValue<Lines<Item>> {
  return itemResponse(source, LINES_SOURCE, (formats) => formats.JSON_LINES)
}

function itemResponse<Body>(
  source: Source<unknown>,
  at: OptionPath,
  choose: (formats: typeof import('./formats.js')) => Format,
): ResponseValue<Body> {
  if (typeof source !== 'function' && !isIterable(source)) {
    at.expected('an iterable, or a function that returns one', source)
  }
  // The mark on the body exists only for the compiler.
  return responseValue(source as Body, (reply) => {
    const held = listenTo(source)
    const opening = Promise.all([import('./item-stream.js'), import('./formats.js')]).then(
      ([{ ItemStream }, formats]) => new ItemStream(reply, held, choose(formats)),
    )
    defer(reply, opening, (body) => {
      body.setHeaders()
      sendBody(reply, body)
    })
  })
}

/** An event emitter does not wait until the response is ready to read it. */
function listenTo(source: Source<unknown>): Source<unknown> {
  const { on, destroy, [Symbol.asyncIterator]: start } = asRecord(source)
  if (typeof on !== 'function' || typeof start !== 'function') return source
  if (typeof destroy === 'function') {
    // A stream keeps its items and its error for the reader, but an unhandled error ends the process.
    on.call(source, 'error', () => {})
    return source
  }
  // Others, such as `readline`, drop what they emit before they have an iterator.
  const iterator: AsyncIterator<unknown> = start.call(source)
  const held = { [Symbol.asyncIterator]: () => iterator, return: () => iterator.return?.() }
  return held
}

/** A string is not taken, because it would be sent as one item for each character. */
function isIterable(value: unknown): boolean {
  if (typeof value !== 'object') return false
  return Symbol.asyncIterator in asRecord(value) || Symbol.iterator in asRecord(value)
}
