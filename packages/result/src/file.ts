import { once } from 'node:events'
import { ReadStream } from 'node:fs'
import { basename } from 'node:path'
import type { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import { notFound, problem } from '#core'
import { check, isRead, Setting, sendProblem } from '#core/internal'
import { sendBody } from './body.js'
import { defer } from './deferral.js'
import { findFile } from './file-path.js'
import { mediaType, withCharset } from './media-type.js'
import { type ResponseValue, responseValue } from './response-value.js'

/** Where `file` may look, and how it presents what it finds. */
export interface FileResponseOptions {
  /** The directory that the path is relative to. No file outside it is ever sent. */
  root: string
  /** The media type. Default: by the path's extension. */
  type?: string
  /** Has the browser save the file: under its own name if `true`, or under this one. Default: `false`. */
  download?: boolean | string
}

const OPTIONS = new Setting('file()', 'options')

const fileOptions = check.options<FileResponseOptions>({
  root: check.text,
  type: mediaType,
  download: check.is(
    'true, false or a file name',
    (value): value is boolean | string => typeof value === 'boolean' || typeof value === 'string',
  ),
})

/**
 * A file under `root`, with ranges and validators. `path` is a file path, not a URL: `%` and `?` mean
 * themselves. A directory, a dotfile and anything outside `root`, also by a symbolic link, are a 404.
 *
 * @example
 * app.get('/covers/:name', (request) => file(request.params.name, { root: covers }))
 */
export function file(path: string, options: FileResponseOptions): ResponseValue<undefined> {
  check.text(fileOptions(options, OPTIONS).root, OPTIONS.child('root'))
  return responseValue(undefined, (reply) => {
    defer(reply, prepare(reply, path, options), (send) => send())
  })
}

/** Does all that needs waiting for, and gives the step that sends. */
async function prepare(
  reply: FastifyReply,
  path: string,
  { root, type, download = false }: FileResponseOptions,
): Promise<() => void> {
  const found = await findFile(root, path)
  if (found === undefined) return () => sendProblem(reply, notFound())
  const disposition = download !== false && (await attachment(path, download))
  const { default: library } = await import('@fastify/send')

  const { request } = reply
  // Ranges and preconditions are about the resource asked for, not a write's answer or an error page.
  const headers = isRead(request.method) && reply.statusCode === 200 ? request.headers : {}
  // The library reads only these two properties of the request.
  const asked = { method: request.method, headers } as unknown as Readable
  const sent = await library.send(asked, encodeURIComponent(found), {
    cacheControl: false,
    contentType: false,
    // `findFile` has refused those below the root. The root itself may lie in a dot directory.
    dotfiles: 'allow',
    index: false,
  })
  // The file may fail to open before anything reads it, and an unheard error ends the process.
  sent.stream.on('error', () => {})
  reply.raw.once('close', () => sent.stream.destroy())
  if (await hasVanished(sent.stream)) return () => sendProblem(reply, notFound())

  return () => {
    if (sent.type !== 'file') {
      if (sent.type === 'error' && sent.statusCode >= 500) throw sent.metadata.error
      const status = sent.statusCode === 412 || sent.statusCode === 416 ? sent.statusCode : 404
      sendProblem(
        reply,
        problem(status, { headers: { 'content-range': sent.headers['Content-Range'] } }),
      )
      return
    }
    if (sent.statusCode !== 200) reply.code(sent.statusCode)
    reply.headers(sent.headers).header('x-content-type-options', 'nosniff')
    if (sent.statusCode !== 304) {
      reply.type(type ?? withCharset(library.mime.getType(path) ?? 'application/octet-stream'))
      if (disposition) reply.header('content-disposition', disposition)
    }
    sendBody(reply, sent.stream)
  }
}

/** A file can be removed after it was found and before it is opened, which is no fault of the server. */
async function hasVanished(stream: Readable): Promise<boolean> {
  if (!(stream instanceof ReadStream && stream.pending)) return false
  return once(stream, 'ready').then(
    () => false,
    (error: NodeJS.ErrnoException) => error.code === 'ENOENT',
  )
}

async function attachment(path: string, download: true | string): Promise<string> {
  const { default: contentDisposition } = await import('content-disposition')
  const given = download === true || download === '' ? basename(path) : download
  const name = given.replace(/[/\\\p{Cc}\p{Cs}]/gu, '_')
  // Without an ASCII fallback the library sends Latin-1 bytes, which clients read in different ways.
  return contentDisposition(name, { fallback: name.replace(/[^ -~]/gu, '_') })
}
