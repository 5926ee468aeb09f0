// From an item to its text: as a line of JSON, or as an event by WHATWG HTML §9.2.5.
import type { FastifyReply } from 'fastify'
import { asRecord, routeName } from '#core/internal'
import { firstTag } from '../error-map.js'
import { InvalidItem, ResultAsData } from '../errors.js'
import { toJson } from '../negotiation/json.js'
import { settingsIn } from '../options.js'
import { isListOfResults, type ResultAdapter, unwrap } from '../unwrap.js'
import type { Format } from './types.js'

const LINE_BREAK = /\r\n?|\n/g

const EVENT_KEYS = new Set(['data', 'event', 'id', 'retry'])

export const JSON_LINES: Format = {
  contentType: 'application/x-ndjson',
  encoderFor(reply) {
    const { adapters } = settingsIn(reply.server)
    return (item) => {
      const json = toJson(reply, dataOf(item, reply, adapters), 'application/x-ndjson')
      // An app's own serializer may indent. In JSON, a line break is only ever white space.
      return `${json.replace(LINE_BREAK, '')}\n`
    }
  },
}

/** `heartbeat` is in seconds. */
export function eventStream(heartbeat: number | false): Format {
  return {
    contentType: 'text/event-stream; charset=utf-8',
    heartbeat: heartbeat ? { text: ':\n\n', interval: heartbeat * 1000 } : undefined,
    encoderFor(reply) {
      const { adapters } = settingsIn(reply.server)
      return (item) => {
        const event = asRecord(dataOf(item, reply, adapters))
        const fields = fieldsOf(event)
        const data = dataOf(event.data, reply, adapters)
        const json = toJson(reply, data, 'text/event-stream')
        const text: string = typeof data === 'string' && json[0] === '"' ? JSON.parse(json) : json
        return `${fields}data: ${text.replace(LINE_BREAK, '\ndata: ')}\n\n`
      }
    },
  }
}

/** Returns the lines that precede an event's data. It throws on a value that a line cannot hold. */
function fieldsOf(given: Record<string, unknown>): string {
  const { data, event, id, retry } = given
  if (data === undefined || !Object.keys(given).every((key) => EVENT_KEYS.has(key))) {
    throw new InvalidItem('an event must be { data, event?, id?, retry? }')
  }
  let lines = ''
  if (event !== undefined) {
    if (!isOneLine(event)) throw new InvalidItem('`event` must be one line of text')
    lines += `event: ${event}\n`
  }
  if (id !== undefined) {
    const text = Number.isFinite(id) || typeof id === 'bigint' ? String(id) : id
    if (!isOneLine(text)) throw new InvalidItem('`id` must be a number or one line of text')
    lines += `id: ${text}\n`
  }
  if (retry !== undefined) {
    if (!Number.isSafeInteger(retry) || Number(retry) < 0) {
      throw new InvalidItem('`retry` must be a whole number of milliseconds')
    }
    lines += `retry: ${retry}\n`
  }
  return lines
}

/** NUL is refused too, because a client ignores an id that has one. */
function isOneLine(value: unknown): value is string {
  return typeof value === 'string' && !/[\r\n\0]/.test(value)
}

/** Opens a Result. It throws for a failure, which must not reach the client as data. */
function dataOf(item: unknown, reply: FastifyReply, adapters: readonly ResultAdapter[]): unknown {
  if (item === undefined) throw new InvalidItem('it is undefined')
  if (typeof item !== 'object' || item === null) return item
  if (item instanceof Error) throw item
  if (isListOfResults(item)) throw new ResultAsData(routeName(reply.request.routeOptions))
  const unwrapped = unwrap(item, adapters)
  if (!unwrapped) {
    if (typeof asRecord(item).then === 'function') throw new InvalidItem('it holds a promise')
    return item
  }
  const { kind, value } = unwrapped
  if (kind === 'ok' || kind === 'none' || value instanceof Error) {
    return dataOf(value, reply, adapters)
  }
  throw new InvalidItem(`it is an err with the tag ${firstTag(value)}`, { cause: value })
}
