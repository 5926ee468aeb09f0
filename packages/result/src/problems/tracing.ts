// While anything listens on Fastify's diagnostics channel, Fastify copies an error's `status` to the
// reply before any error handler runs. An HTTP client's error has the upstream's status there, which
// would then pass for one that the app had set.
import { tracingChannel } from 'node:diagnostics_channel'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { asRecord, failureOf, findReplyState } from '#core/internal'

const kStatusAtStart: unique symbol = Symbol('okapi.statusAtStart')

interface TraceContext {
  reply: FastifyReply
  [kStatusAtStart]?: number
}

const channel = tracingChannel<unknown, TraceContext>('fastify.request.handler')

let watchingApps = 0

function isTraced(): boolean {
  return [channel.start, channel.end, channel.asyncStart, channel.asyncEnd, channel.error].some(
    (each) => each.hasSubscribers,
  )
}

// Node's types leave the message of a channel unknown.
function onStart(context: unknown): void {
  const trace = context as TraceContext
  trace[kStatusAtStart] = trace.reply.statusCode
}

function onError(context: unknown): void {
  const trace = context as TraceContext
  failureOf(trace.reply).statusBefore ??= trace[kStatusAtStart]
}

/**
 * Records the status before a `preHandler` hook's error replaces it. The handler step does that for
 * a handler's. It subscribes only beside a tracer, as any subscriber makes Fastify trace.
 */
export function watchTracedErrors(scope: FastifyInstance): void {
  let isWatching = false
  scope.addHook('onReady', async function okapiWatchTraces() {
    isWatching = isTraced()
    if (!isWatching || watchingApps++ > 0) return
    channel.start.subscribe(onStart)
    channel.error.subscribe(onError)
  })
  scope.addHook('onClose', async function okapiStopWatchingTraces() {
    if (!isWatching || --watchingApps > 0) return
    channel.start.unsubscribe(onStart)
    channel.error.unsubscribe(onError)
  })
}

/** The status that the app gave the reply, as opposed to one that Fastify took from the error. */
export function statusSetByApp(reply: FastifyReply, error: unknown): number | undefined {
  if (reply.statusCode !== asRecord(error).status) return reply.statusCode
  const before = findReplyState(reply)?.failure?.statusBefore
  if (before !== undefined) return before
  // A tracer that subscribed after start-up leaves it unknown.
  return watchingApps === 0 && isTraced() ? undefined : reply.statusCode
}
