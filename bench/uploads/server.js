// A server that takes one large file, with Okapi at /okapi and with @fastify/multipart at /multipart.
import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createWriteStream } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'

const MAX_BYTES = 2 ** 32

export const FORM_TYPE = 'multipart/form-data; boundary=----FormBoundary7MA4YWxkTrZu0gW'
export const FORM_START =
  '------FormBoundary7MA4YWxkTrZu0gW\r\nContent-Disposition: form-data; name="f"; filename="a.pdf"\r\n\r\n'
export const FORM_END = '\r\n------FormBoundary7MA4YWxkTrZu0gW--\r\n'

/** Starts the server in its own process. `ask` takes the name of one of its `PROBES`. */
export async function startUploadServer(tempDir) {
  const child = fork(import.meta.filename, [tempDir], { execArgv: ['--expose-gc'] })
  const [origin] = await once(child, 'message')
  async function ask(probe) {
    child.send(probe)
    return (await once(child, 'message'))[0]
  }
  return { origin, ask, pid: child.pid, stop: () => child.kill() }
}

const PROBES = {
  inUse() {
    // Buffers are freed in the background, and the second collection waits for that.
    globalThis.gc()
    globalThis.gc()
    const { heapUsed, external } = process.memoryUsage()
    return heapUsed + external
  },
  cpuMs() {
    const { user, system } = process.cpuUsage()
    return (user + system) / 1000
  },
}

async function serve(tempDir) {
  const { default: Fastify } = await import('fastify')
  const { default: multipart } = await import('@fastify/multipart')
  const { default: bind, fileField } = await import('fastify-okapi/bind')
  const app = Fastify({ bodyLimit: MAX_BYTES })
  app.register(async (scope) => {
    await scope.register(bind, { uploads: 'disk', tempDir })
    const f = fileField({ maxBytes: MAX_BYTES, types: ['application/pdf'] })
    const schema = { body: { type: 'object', properties: { f }, required: ['f'] } }
    scope.post('/okapi', { schema }, ({ body }) => body.f.size)
    scope.post('/okapi-read', { schema }, async ({ body }) => {
      let size = 0
      for await (const chunk of body.f.stream()) size += chunk.length
      return size
    })
  })
  app.register(async (scope) => {
    await scope.register(multipart, { limits: { fileSize: MAX_BYTES } })
    scope.post('/multipart', async (request, reply) => {
      const output = createWriteStream(join(tempDir, randomUUID()))
      // Okapi too removes its file after the response.
      reply.raw.once('close', () => rm(output.path, { force: true }))
      await pipeline((await request.file()).file, output)
      return output.bytesWritten
    })
  })
  process.on('message', (probe) => process.send(PROBES[probe]()))
  process.once('disconnect', () => app.close())
  process.send(await app.listen({ host: '127.0.0.1', port: 0 }))
}

if (process.argv[1] === import.meta.filename) await serve(process.argv[2])
