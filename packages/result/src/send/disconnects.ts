// Fastify releases a stream when its response closes. In two cases Node never closes the response
// of a client that has left, and the stream's file or upstream connection would stay open.
import { Socket } from 'node:net'
import type { FastifyReply } from 'fastify'

type RawReply = FastifyReply['raw']

/** Makes sure that the response emits `close` when its client leaves. */
export function closeOnDisconnect({ raw, request }: FastifyReply): void {
  if (request.raw.httpVersionMajor === 2) {
    // Node leaves a stream open if it is reset with NO_ERROR while a write is waiting.
    request.raw.once('aborted', () => raw.destroy())
  } else if (raw.socket === null && request.raw.socket instanceof Socket) {
    // A pipelined response that waits for its turn has no socket, and is not told when that closes.
    closeWithSocket(raw, request.raw.socket)
  }
}

/** One listener serves all of a socket's waiting responses, as Node warns about more than ten. */
const waitingBySocket = new WeakMap<Socket, Set<RawReply>>()

function closeWithSocket(raw: RawReply, socket: Socket): void {
  // Fastify listens for `close` only once the `onSend` hooks have run, which may be too late.
  raw.once('pipe', () => {
    if (socket.destroyed) process.nextTick(close, raw)
  })
  if (socket.destroyed) return close(raw)
  const waiting = waitingBySocket.get(socket) ?? new Set()
  if (!waitingBySocket.has(socket)) {
    waitingBySocket.set(socket, waiting)
    socket.once('close', () => waiting.forEach(close))
  }
  waiting.add(raw)
  raw.once('socket', () => waiting.delete(raw))
}

function close(raw: RawReply): void {
  raw.destroy()
  raw.emit('close')
}
