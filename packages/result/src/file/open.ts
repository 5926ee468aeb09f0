import { once } from 'node:events'
import { ReadStream } from 'node:fs'
import type { IncomingHttpHeaders } from 'node:http'
import type { Readable } from 'node:stream'
import type { SendResult } from '@fastify/send'
import type { FastifyReply } from 'fastify'
import { isRead } from '#core/internal'
import { preconditionsOf, rangeOf, strongValidators } from './conditions.js'
import type { FoundFile } from './resolve-path.js'

/** Opens the requested part of a file with `@fastify/send`. Returns nothing if it is gone. */
export async function openFile(
  reply: FastifyReply,
  { realPath, stats }: FoundFile,
): Promise<SendResult | undefined> {
  const { default: library } = await import('@fastify/send')
  const { method, headers: asked } = reply.request
  // Ranges and validators describe the requested resource, so a write's response and an error page have none.
  const isResource = isRead(method) && reply.statusCode === 200
  // If the app has set validators, as `config.conditional` does, a client's conditions are on those.
  const ofApp = [reply.getHeader('etag'), reply.getHeader('last-modified')].filter(Boolean)
  const validates = isResource && ofApp.length === 0
  const headers: IncomingHttpHeaders = validates ? preconditionsOf(asked) : {}
  if (isResource) {
    const validators = validates ? strongValidators(stats.mtime, Date.now()) : ofApp
    headers.range = rangeOf(method, asked, stats.size, validators)
  }

  // The library reads only these two properties of the request.
  const request = { method, headers } as unknown as Readable
  const opened = await library.send(request, encodeURIComponent(realPath), {
    acceptRanges: isResource,
    etag: validates,
    lastModified: validates,
    cacheControl: false,
    contentType: false,
    // `findFile` has rejected those below the root. The root itself may lie in a dot directory.
    dotfiles: 'allow',
    index: false,
  })
  // A date in the future would hide every change until then (RFC 9110 §8.8.2.1).
  if (opened.headers['Last-Modified'] && stats.mtimeMs > Date.now()) {
    opened.headers['Last-Modified'] = new Date().toUTCString()
  }
  const { stream } = opened
  // The file may fail to open before anything reads it, and an unhandled error ends the process.
  stream.on('error', () => {})
  if (await hasVanished(stream)) return undefined
  // An error, such as a timeout, may be sent in place of the file, before or after this point.
  if (reply.sent) stream.destroy()
  else reply.raw.once('close', () => stream.destroy())
  return opened
}

/** A file can be removed after it was found and before it is opened, which is no fault of the server. */
async function hasVanished(stream: Readable): Promise<boolean> {
  if (!(stream instanceof ReadStream && stream.pending)) return false
  return once(stream, 'ready').then(
    () => false,
    (error: NodeJS.ErrnoException) => error.code === 'ENOENT',
  )
}

/** The media type for a path's extension. XML gets no charset, which would override its own. */
export async function mediaTypeOf(path: string): Promise<string> {
  const { default: library } = await import('@fastify/send')
  const type = library.mime.getType(path) ?? 'application/octet-stream'
  return library.isUtf8MimeType(type) ? `${type}; charset=utf-8` : type
}
