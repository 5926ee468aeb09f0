import type { Readable } from 'node:stream'
import type { MIMEParams } from 'node:util'
import { Dicer } from '@fastify/busboy'
import { Unreadable } from '../faults.js'
import { tooManyFields } from '../text/fields.js'
import { percentDecode } from '../text/percent-encoding.js'
import { type MediaType, parseMediaType, readMediaType } from './media-type.js'

/** One part of a form (RFC 7578). Names are still bytes, as their charset may come in a later part. */
export interface Part {
  name: Buffer
  filename: Buffer | undefined
  mediaType: MediaType
  bytes: Buffer
}

type Headers = Record<string, string[] | undefined>

const malformed = (why: string): Unreadable =>
  new Unreadable('syntax', `is not a valid multipart form: ${why}`)

/**
 * Splits a body into its parts. It uses Busboy's lower layer, because Busboy itself skips a
 * malformed part in silence and decodes text loosely. A body in memory is split within `write`.
 */
export function splitParts(bytes: Buffer, contentType: string, limit: number): Part[] {
  const boundary = parseMediaType(contentType)?.params.get('boundary')
  if (!boundary) throw malformed('its Content-Type names no boundary')
  // RFC 2046 §5.1.1.
  if (boundary.length > 70) throw malformed('its boundary is longer than 70 characters')

  const found: { stream: Readable; headers?: Headers }[] = []
  let isComplete = false
  const dicer = new Dicer({ boundary })
  dicer.on('part', (stream: Readable) => {
    const part: (typeof found)[number] = { stream }
    if (found.push(part) > limit) throw tooManyFields(limit)
    stream.on('header', (headers: Headers) => {
      part.headers = headers
    })
  })
  dicer.on('trailer', () => {
    isComplete = true
  })
  // Only a trailer tells of the closing boundary at once, so the body is given one.
  dicer.write(Buffer.concat([bytes, Buffer.from('\r\n.')]))
  if (!isComplete) {
    const hasBareLines = !bytes.includes('\r\n') && bytes.includes('\n')
    throw malformed(hasBareLines ? 'its lines must end in CRLF' : 'its closing boundary is missing')
  }
  return found.map(({ stream, headers }) => toPart(headers ?? {}, stream.read() ?? Buffer.alloc(0)))
}

function toPart(headers: Headers, bytes: Buffer): Part {
  const params = readDisposition(headers['content-disposition']?.[0] ?? '')
  const name = params?.get('name')
  if (!params || typeof name !== 'string') throw malformed('a part has no form-data name')
  if (!/^(?:[78]bit|binary)$/i.test(headers['content-transfer-encoding']?.[0] ?? 'binary')) {
    throw malformed('a part has a Content-Transfer-Encoding, which forms do not use')
  }
  // .NET sends a name that is not ASCII in this parameter, and a mangled one in the other.
  const extended = /^utf-8'[^']*'(.*)/i.exec(params.get('filename*') ?? '')?.[1]
  const plain = params.get('filename')
  return {
    name: unescapeName(name),
    filename: extended
      ? percentDecode(extended.replaceAll('+', '%2B'))
      : plain === null
        ? undefined
        : unescapeName(plain),
    mediaType: readMediaType(headers['content-type']?.[0]),
    bytes,
  }
}

/** Its parameters have the syntax of a media type's, except that browsers leave a backslash bare. */
function readDisposition(header: string): MIMEParams | undefined {
  if (!/^\s*form-data\s*;/i.test(header)) return undefined
  // The parser would skip such a parameter, and so turn a file into a text field.
  if (/[^\t -~\x80-\xff]/.test(header)) throw malformed("a part's name holds a control character")
  return parseMediaType(`x/${header.trim().replace(/\\(?!"[^;])/g, '\\\\')}`)?.params
}

/** The HTML standard has browsers escape these three characters, and no other. */
function unescapeName(name: string): Buffer {
  return Buffer.from(name.replace(/%(?:0A|0D|22)/g, decodeURIComponent), 'latin1')
}
