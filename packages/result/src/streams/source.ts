// Reading from each kind of source, and releasing what it holds.
import type { FastifyReply } from 'fastify'
import { asRecord, discard } from '#core/internal'
import { InvalidReturn } from '../errors.js'
import type { Items } from './types.js'

export interface ItemReader {
  next(): IteratorResult<unknown> | Promise<IteratorResult<unknown>>
  /** Ends the source. A generator that is waiting for something ends when that wait is over. */
  close(): Promise<unknown>
}

export function readerOf(reply: FastifyReply, items: Items<unknown>): ItemReader {
  // A stream's iterator would not end it before the next item, which may never come.
  if (items instanceof ReadableStream) {
    const reader = items.getReader()
    // A reader's result is an iterator's, apart from a `value` that is optional at the end.
    const next = () => reader.read() as Promise<IteratorResult<unknown>>
    return { next, close: () => reader.cancel() }
  }
  const iterator = iteratorOf(items)
  return {
    next: () => iterator.next(),
    async close() {
      discard(reply, items)
      await iterator.return?.()
    },
  }
}

/** Releases a source without starting it. It may hold a cursor or a listener already. */
export async function releaseUnread(reply: FastifyReply, source: object): Promise<void> {
  discard(reply, source)
  const { return: end } = asRecord(source)
  if (typeof end === 'function') await end.call(source)
}

function iteratorOf(items: unknown): Iterator<unknown> | AsyncIterator<unknown> {
  const members: object = typeof items === 'object' ? asRecord(items) : {}
  const start = Reflect.get(members, Symbol.asyncIterator) ?? Reflect.get(members, Symbol.iterator)
  if (typeof start !== 'function') throw new InvalidReturn('The source of a stream', 'an iterable')
  return start.call(items)
}
