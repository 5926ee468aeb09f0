import { basename } from 'node:path'
import type { SendResult } from '@fastify/send'
import type { FastifyReply } from 'fastify'
import { notFound, type Problem, problem } from '#core'
import { check, dropLengthBesideTrailers, OptionPath, sendProblem } from '#core/internal'
import { mediaType } from '../media-type.js'
import { type ResponseValue, responseValue } from '../response-value.js'
import { sendBody } from '../send/body.js'
import { defer } from '../send/pending.js'
import { mediaTypeOf, openFile } from './open.js'
import { findFile } from './resolve-path.js'

/** Where `file` may look, and how it presents what it finds. */
export interface FileResponseOptions {
  /** The directory that the path is relative to. No file outside it is ever sent. */
  root: string
  /** The media type. Default: by the path's extension. */
  type?: string
  /** Has the browser save the file: under its own name if `true`, or under this one. Default: `false`. */
  download?: boolean | string
}

const PATH = new OptionPath('file()', 'path')
const OPTIONS = new OptionPath('file()', 'options')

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
  if (typeof path !== 'string') PATH.expected('a string', path)
  check.text(fileOptions(options, OPTIONS).root, OPTIONS.child('root'))
  return responseValue(undefined, (reply) => {
    defer(reply, prepare(reply, path, options), (prepared) => {
      if (prepared) sendFile(reply, prepared)
      else sendProblem(reply, notFound())
    })
  })
}

interface Prepared {
  opened: SendResult
  type: string
  disposition: string | undefined
}

/** Finds and opens the file. Returns nothing if there is no such file. */
async function prepare(
  reply: FastifyReply,
  path: string,
  { root, type, download = false }: FileResponseOptions,
): Promise<Prepared | undefined> {
  const found = await findFile(root, path)
  if (!found) return undefined
  const name = download === true || download === '' ? basename(path) : download
  const disposition = name === false ? undefined : await attachment(name)
  const chosenType = type ?? (await mediaTypeOf(path))
  const opened = await openFile(reply, found)
  return opened && { opened, type: chosenType, disposition }
}

function sendFile(reply: FastifyReply, { opened, type, disposition }: Prepared): void {
  if (opened.type === 'error' && opened.statusCode >= 500) throw opened.metadata.error
  if (opened.type !== 'file') {
    sendProblem(reply, problemFor(opened))
    return
  }
  if (opened.statusCode !== 200) reply.code(opened.statusCode)
  reply.headers(opened.headers).header('x-content-type-options', 'nosniff')
  if (opened.statusCode !== 304) {
    reply.type(type)
    if (disposition) reply.header('content-disposition', disposition)
  }
  dropLengthBesideTrailers(reply)
  sendBody(reply, opened.stream)
}

/** A problem in place of the library's HTML page. */
function problemFor({ statusCode, headers }: SendResult): Problem {
  if (statusCode !== 412 && statusCode !== 416) return notFound()
  return problem(statusCode, { headers: { 'content-range': headers['Content-Range'] } })
}

/** Path separators, control characters and lone surrogates, which a file name must not hold. */
const NOT_IN_NAME = /[/\\\p{Cc}\p{Cs}]/gu

/** What clients read in different ways in a plain `filename` (RFC 6266, appendix D). */
const NOT_IN_FALLBACK = /[^ -~]|"|%(?=[\dA-Fa-f]{2})/gu

/** The `Content-Disposition` that has a browser save the response under this name. */
export async function attachment(given: string): Promise<string> {
  const { default: contentDisposition } = await import('content-disposition')
  const name = given.replace(NOT_IN_NAME, '_')
  return contentDisposition(name, { fallback: name.replace(NOT_IN_FALLBACK, '_') })
}
