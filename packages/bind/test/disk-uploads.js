// What the tests of `uploads: 'disk'` share.
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import http from 'node:http'
import http2 from 'node:http2'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { TRANSPORTS } from '../../../test/support/transports.js'
import { eventually } from '../../../test/support/waiting.js'
import { descriptorsIn, skip } from '../../replay-body/test/temp-dir.js'
import { appWith } from './support.js'

export const MIB = 1024 * 1024
export const FORM = { 'content-type': 'multipart/form-data; boundary=b' }
export const DISK = {
  bodyLimit: 64 * MIB,
  config: { bind: { uploads: 'disk', accepts: ['multipart'] } },
}
export const CLOSE = '\r\n--b--\r\n'

export const head = (name, filename = 'a.bin', type = 'application/octet-stream') =>
  `\r\n--b\r\nContent-Disposition: form-data; name="${name}"; filename="${filename}"\r\nContent-Type: ${type}\r\n\r\n`
export const field = (name, value) =>
  `\r\n--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}`
export const bytes = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)))
export const pdf = (size) => Buffer.from('%PDF-1.7\n'.padEnd(size, '0123456789\n'))

/** Resolves to whether the directory comes to have no file and no open descriptor. */
export const becomesEmpty = (directory, pid) =>
  eventually(
    () => readdirSync(directory).length + (skip ? 0 : descriptorsIn(directory, pid).length) === 0,
  )

export const getsFile = (directory) => eventually(() => readdirSync(directory).length > 0)

/** Runs a test on each transport. `start` opens a request whose body the test writes bit by bit. */
export function onEach(t, title, run, transports = TRANSPORTS) {
  for (const transport of transports) {
    t.test(`${title} (${transport})`, async (t) => {
      const tempDir = t.testdir()
      const errors = []
      const logger = { level: 'error', stream: { write: (line) => errors.push(JSON.parse(line)) } }
      const app = await appWith({ tempDir }, { logger, http2: transport === 'HTTP/2' })
      const aborts = []
      t.teardown(() => {
        for (const abort of aborts) abort()
        return app.close()
      })
      async function start(url = '/', headers = FORM) {
        const request = await OPENERS[transport](app, url, headers)
        request.response.catch(() => {})
        aborts.push(request.abort)
        return request
      }
      async function post(body, url, headers) {
        const request = await start(url, headers)
        request.body.end(body)
        return request.response
      }
      await run(t, { app, tempDir, errors, start, post })
    })
  }
}

async function originOf(app) {
  if (!app.server.listening) await app.listen({ host: '127.0.0.1', port: 0 })
  return `http://127.0.0.1:${app.server.address().port}`
}

const answer = (status, body) => ({ status, body, json: () => JSON.parse(body) })

const OPENERS = {
  inject(app, url, headers) {
    const body = new PassThrough()
    const response = app
      .inject({ method: 'POST', url, headers, payload: body })
      .then((reply) => answer(reply.statusCode, reply.body))
    return { body, response, abort: () => {} }
  },
  async 'HTTP/1.1'(app, url, headers) {
    const body = http.request((await originOf(app)) + url, {
      method: 'POST',
      headers,
      agent: false,
    })
    const response = once(
      body.on('error', () => {}),
      'response',
    ).then(async ([reply]) => answer(reply.statusCode, await text(reply)))
    return { body, response, abort: () => body.destroy() }
  },
  async 'HTTP/2'(app, url, headers) {
    const session = http2.connect(await originOf(app)).on('error', () => {})
    const body = session.request({ ':method': 'POST', ':path': url, ...headers })
    const response = once(
      body.on('error', () => {}),
      'response',
    ).then(async ([reply]) => answer(reply[':status'], await text(body.pipe(new PassThrough()))))
    return { body, response, abort: () => session.destroy() }
  },
}
