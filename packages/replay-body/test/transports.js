import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import replayBody from '@fastify-okapi/replay-body'
import Fastify from 'fastify'

export const JSON_TYPE = { 'content-type': 'application/json' }
export const TEXT_TYPE = { 'content-type': 'text/plain' }
export const KEEP = { config: { replayBody: true } }

export const TRANSPORTS = [
  { name: 'inject', kind: 'inject' },
  { name: 'inject, streamed', kind: 'inject', chunked: true },
  { name: 'HTTP/1.1', kind: 'http1' },
  { name: 'HTTP/1.1, chunked', kind: 'http1', chunked: true },
  { name: 'HTTP/2', kind: 'http2' },
  { name: 'HTTP/2, no length', kind: 'http2', chunked: true },
]

export const SOCKETS = TRANSPORTS.filter(({ kind }) => kind !== 'inject')

/** Runs a test on each transport, with an app that has the plugin unless `plugin` is `false`. */
export function onEach(t, name, run, { plugin, server, skip, only = TRANSPORTS } = {}) {
  for (const transport of only) {
    t.test(`${name} (${transport.name})`, { timeout: 20_000, skip }, async (t) => {
      const app = Fastify({
        http2: transport.kind === 'http2',
        forceCloseConnections: true,
        ...server,
      })
      if (plugin !== false) await app.register(replayBody, plugin)
      const client = clientOf(app, transport)
      t.teardown(() => client.close())
      await run(t, { app, transport, ...client })
    })
  }
}

function clientOf(app, { kind, chunked }) {
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  let origin
  let session

  /** Starts a POST, and leaves its body to the caller. */
  async function open(path, headers, length) {
    origin ??= await app.listen({ host: '127.0.0.1', port: 0 })
    const all = chunked ? headers : { ...headers, 'content-length': length }
    if (kind === 'http2') session ??= http2.connect(origin).on('error', () => {})
    const upload = session
      ? session.request({ ':method': 'POST', ':path': path, ...all })
      : http.request(origin + path, { method: 'POST', headers: all, agent })
    upload.on('error', () => {}).flushHeaders?.()
    return { upload, drop: () => (session ?? upload).destroy() }
  }

  async function post(path, body, headers = TEXT_TYPE) {
    const bytes = Buffer.from(body)
    const half = bytes.length >> 1
    const parts = [bytes.subarray(0, half), bytes.subarray(half)].filter((part) => part.length)
    if (kind === 'inject') {
      const payload = chunked ? Readable.from(parts, { objectMode: false }) : bytes
      const response = await app.inject({ method: 'POST', url: path, headers, payload })
      return answer(response.statusCode, response.headers, response.rawPayload)
    }
    const { upload } = await open(path, headers, bytes.length)
    for (const part of parts) upload.write(part)
    const [head] = await once(upload.end(), 'response')
    if (!session) return answer(head.statusCode, head.headers, await buffer(head))
    const chunks = []
    await once(
      upload.on('data', (chunk) => chunks.push(chunk)),
      'end',
    )
    return answer(head[':status'], head, Buffer.concat(chunks))
  }

  function close() {
    agent.destroy()
    session?.destroy()
    return app.close()
  }

  return { open, post, close }
}

function answer(status, headers, bytes) {
  return { status, headers, bytes, text: bytes.toString(), json: () => JSON.parse(bytes) }
}

/** A promise with its `resolve`. */
export function signal() {
  let resolve
  const promise = new Promise((settle) => {
    resolve = settle
  })
  return Object.assign(promise, { resolve })
}

/** Resolves to the text of a read, or to its error's code or status. */
export function outcome(read) {
  return read.then(String, (error) => error.code ?? error.status)
}
