import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

/**
 * Runs an example's built server on a free port until the test ends. Gives what it printed first,
 * and `send(method, path, body, headers)` for the first address in that.
 */
export async function startExample(t, name, env = {}) {
  const server = fileURLToPath(new URL(`../../examples/${name}/dist/server.js`, import.meta.url))
  const child = spawn(process.execPath, [server], {
    env: { PATH: process.env.PATH, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  t.teardown(() => child.kill() && exited)
  const failed = exited.then(([code]) => Promise.reject(new Error(`${name} ended with ${code}`)))
  const banner = String(await Promise.race([once(child.stdout, 'data'), failed]))
  const [origin] = banner.match(/http:\/\/127\.0\.0\.1:\d+/) ?? []
  return { child, exited, banner, send: sender(origin) }
}

/** An object as the body goes as JSON. Redirects are not followed. */
export function sender(origin) {
  return (method, path, body, headers) => {
    const isForm = body instanceof FormData || body instanceof URLSearchParams
    const isJson = body !== undefined && !isForm
    return fetch(origin + path, {
      method,
      redirect: 'manual',
      headers: { ...(isJson && { 'content-type': 'application/json' }), ...headers },
      body: isJson && typeof body === 'object' ? JSON.stringify(body) : body,
    })
  }
}
