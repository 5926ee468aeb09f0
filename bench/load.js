// A load generator that runs in slices of a few hundred requests over connections that stay open.
// A shared machine's speed drifts by a fifth within a second, which is the shortest run of wrk.
import { once } from 'node:events'
import { connect } from 'node:net'

const LAST_CHUNK = '\r\n0\r\n\r\n'

export async function openLoad(
  origin,
  { method = 'GET', path = '/', headers = {}, body = '' },
  status,
  connections = 32,
) {
  const { host, hostname, port } = new URL(origin)
  const fields = { host, ...headers, ...(body && { 'content-length': Buffer.byteLength(body) }) }
  const lines = Object.entries(fields).map(([name, value]) => `${name}: ${value}\r\n`)
  const request = Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body}`)
  let unsent = 0
  let unanswered = 0
  let slice

  function open() {
    /** The bytes still to come of a response, or `undefined` between two. Chunked, it is `NaN`. */
    let left
    function callback(length, bytes) {
      if (left === undefined) {
        const head = bytes.toString('latin1', 0, bytes.indexOf('\r\n\r\n') + 4)
        if (!head.startsWith(`HTTP/1.1 ${status}`)) return slice.reject(new Error(head))
        left = head.length + Number(/content-length: (\d+)/.exec(head)?.[1])
      }
      left -= length
      const isLast =
        Number.isNaN(left) &&
        LAST_CHUNK.endsWith(bytes.toString('latin1', Math.max(0, length - 7), length))
      if (left !== 0 && !(isLast && length >= 5)) return
      left = undefined
      if (unsent-- > 0) socket.write(request)
      if (--unanswered === 0) slice.resolve()
    }
    const socket = connect({
      host: hostname,
      port,
      noDelay: true,
      onread: { buffer: Buffer.alloc(65_536), callback },
    })
    return socket.on('error', (error) => slice?.reject(error))
  }

  const sockets = Array.from({ length: connections }, open)
  await Promise.all(sockets.map((socket) => once(socket, 'connect')))
  return {
    send: (count) =>
      new Promise((resolve, reject) => {
        slice = { resolve, reject }
        unanswered = count
        unsent = count - connections
        for (const socket of sockets) socket.write(request)
      }),
    close() {
      for (const socket of sockets) socket.destroy()
    },
  }
}
