import type { Readable } from 'node:stream'
import { Dicer } from '@fastify/busboy'
import { parseMediaType } from '#core/internal'
import { malformedForm, tooMany } from '../unreadable.js'

/** One part of a multipart body (RFC 2046 §5.1). */
export interface Part {
  /** By their names in lower case. */
  headers: Record<string, string[] | undefined>
  bytes: Buffer
}

const MAX_BOUNDARY_LENGTH = 70

/** Dicer tells of the closing boundary at once only if something follows it. */
const EPILOGUE = Buffer.from('\r\n.')

/**
 * Splits a body into its parts. It uses Busboy's lower layer, because Busboy itself skips a
 * malformed part in silence and decodes text loosely. A body in memory is split within `write`.
 */
export function splitParts(bytes: Buffer, contentType: string, limit: number): Part[] {
  const boundary = boundaryIn(contentType)
  const found: { stream: Readable; headers?: Part['headers'] }[] = []
  let isComplete = false
  const dicer = new Dicer({ boundary })
  dicer.on('part', (stream: Readable) => {
    const part: (typeof found)[number] = { stream }
    if (found.push(part) > limit) throw tooMany('fields', limit)
    stream.on('header', (headers: Part['headers']) => {
      part.headers = headers
    })
  })
  dicer.on('trailer', () => {
    isComplete = true
  })
  dicer.write(Buffer.concat([withoutPadding(bytes, boundary), EPILOGUE]))

  if (!isComplete) {
    const hasBareLines = !bytes.includes('\r\n') && bytes.includes('\n')
    const why = hasBareLines ? 'its lines must end in CRLF' : 'its closing boundary is missing'
    throw malformedForm(why)
  }
  return found.map(({ stream, headers }) => {
    if (!headers) throw malformedForm("a part's headers must end in an empty line")
    const content: Buffer | null = stream.read()
    return { headers, bytes: content ?? Buffer.alloc(0) }
  })
}

function boundaryIn(contentType: string): string {
  const boundary = parseMediaType(contentType)?.params.get('boundary')
  if (!boundary) throw malformedForm('its Content-Type names no boundary')
  if (boundary.length <= MAX_BOUNDARY_LENGTH) return boundary
  throw malformedForm(`its boundary is longer than ${MAX_BOUNDARY_LENGTH} characters`)
}

/** Blanks may follow a boundary on its line. Dicer would take them for a broken header. */
function withoutPadding(bytes: Buffer, boundary: string): Buffer {
  if (!bytes.includes(`--${boundary} `) && !bytes.includes(`--${boundary}\t`)) return bytes
  const delimiter = `\r\n--${boundary}`
  const pieces = `\r\n${bytes.toString('latin1')}`.split(delimiter)
  return Buffer.from(pieces.map((piece) => piece.replace(/^[ \t]+/, '')).join(delimiter), 'latin1')
}
