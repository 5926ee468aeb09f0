import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { text } from 'node:stream/consumers'

export const TRANSPORTS = ['inject', 'HTTP/1.1', 'HTTP/2']

/**
 * Gives `send(method, path, { headers, body })` for an app, which closes with the test. An answer
 * has `status`, `headers` and `body`.
 */
export async function connect(t, app, transport = 'inject') {
  if (transport === 'inject') {
    t.teardown(() => app.close())
    return async (method, url, options) => {
      const { statusCode, headers, body } = await app.inject({ method, url, ...options })
      return { status: statusCode, headers, body }
    }
  }
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  const session = transport === 'HTTP/2' ? http2.connect(origin) : undefined
  t.teardown(() => {
    session?.destroy()
    return app.close()
  })
  return async (method, path, { headers, body } = {}) => {
    const request = session
      ? session.request({ ':method': method, ':path': path, ...headers })
      : http.request(origin + path, { method, headers, agent: false })
    const [head] = await once(request.end(body), 'response')
    return session
      ? { status: head[':status'], headers: head, body: await text(request) }
      : { status: head.statusCode, headers: head.headers, body: await text(head) }
  }
}
