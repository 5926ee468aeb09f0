import { parseMediaType } from '#core/internal'
import { malformedForm, type ParseFailure, tooMany } from '../../faults/faults.js'
import { type MediaType, readMediaType } from '../media-type.js'
import type { Content } from '../upload.js'
import { type RawName, readDisposition } from './disposition.js'

/** What the headers say of one field or file of a `multipart/form-data` body. */
export interface PartHead {
  name: RawName
  filename: RawName | undefined
  /** `undefined` if the part has no `Content-Type`. */
  mediaType: MediaType | undefined
}

export interface FormPart extends PartHead {
  bytes: Content
}

/** The first value of each of a part's headers, by its name in lower case. */
export type PartHeaders = Map<string, string>

/** The values of `Content-Transfer-Encoding` that leave the bytes as they are. */
const UNENCODED = /^\s*(?:[78]bit|binary)\s*$/i

export function readFormParts(bytes: Buffer, contentType: string, limit: number): FormPart[] {
  const formParts: FormPart[] = []
  for (const part of splitParts(bytes, contentType, limit)) {
    for (const formPart of unpack(part, limit)) formParts.push(formPart)
    if (formParts.length > limit) throw tooMany('fields', limit)
  }
  return formParts
}

function unpack({ headers, bytes }: Part, limit: number): FormPart[] {
  const head = readHead(headers)
  if (!hasNestedParts(head)) return [{ ...head, bytes }]
  return splitParts(bytes, headers.get('content-type') ?? '', limit).map((nested) => ({
    ...readNestedHead(nested.headers, head),
    bytes: nested.bytes,
  }))
}

export function readHead(headers: PartHeaders): PartHead {
  const { type, name, filename } = readDisposition(headers.get('content-disposition')) ?? {}
  if (type !== 'form-data' || !name) throw malformedForm('a part has no form-data name')
  return { name, filename, mediaType: contentTypeOf(headers) }
}

/** RFC 7578 §4.3: several files may be nested in one part, as by `curl -F f=@a,b`. */
export function hasNestedParts({ filename, mediaType }: PartHead): boolean {
  return !filename && mediaType?.essence === 'multipart/mixed'
}

export function readNestedHead(headers: PartHeaders, { name }: PartHead): PartHead {
  const filename = readDisposition(headers.get('content-disposition'))?.filename
  return { name, filename, mediaType: contentTypeOf(headers) }
}

/** Throws if the content is encoded. */
function contentTypeOf(headers: PartHeaders): MediaType | undefined {
  // RFC 7578 §4.7 deprecates the encodings. Ignoring one would bind the encoded text.
  if (!UNENCODED.test(withoutComment(headers.get('content-transfer-encoding')) ?? 'binary')) {
    throw malformedForm('a part has a Content-Transfer-Encoding, which forms do not use')
  }
  if (!/^(?:identity)?$/i.test(headers.get('content-encoding')?.trim() ?? '')) {
    throw malformedForm('a part has a Content-Encoding, which forms do not use')
  }
  const contentType = withoutComment(headers.get('content-type'))
  return contentType ? readMediaType(contentType) : undefined
}

/** A MIME header may end in a comment, as in `charset=us-ascii (Plain text)` (RFC 2045 §5.1). */
function withoutComment(header: string | undefined): string | undefined {
  return header?.trim().replace(/[ \t]\([^()"]*\)$/, '')
}

/** One part of a multipart body (RFC 2046 §5.1.1). */
export interface Part {
  headers: PartHeaders
  bytes: Buffer
}

/** The line that ends one part and, unless it is the closing one, starts the next. */
export interface Delimiter {
  /** The offset of the CRLF before the boundary, which belongs to the delimiter. */
  start: number
  /** The offset of the CRLF that ends the line. */
  end: number
  isClosing: boolean
}

const MAX_BOUNDARY_LENGTH = 70
export const MAX_HEADER_BYTES = 80 * 1024
export const CRLF = '\r\n'
const SPACE = 0x20
const TAB = 0x09

/**
 * Splits a body into its parts, and ignores the preamble and the epilogue.
 *
 * `@fastify/busboy` is not used, because version 3.2.7 loses data without an error. It drops a part
 * that follows transport padding, has no body or starts with a malformed header, and it cuts a part
 * off at a line that only begins with the boundary.
 */
export function splitParts(bytes: Buffer, contentType: string, limit: number): Part[] {
  const marker = markerOf(contentType)
  const parts: Part[] = []
  let count = 0
  let delimiter = firstDelimiter(bytes, marker)
  while (delimiter && !delimiter.isClosing) {
    if (++count > limit) throw tooMany('fields', limit)
    const next = nextDelimiter(bytes, marker, delimiter.end)
    const part = next && readPart(bytes.subarray(delimiter.end, next.start))
    // The grammar requires one part, so .NET and Python write an empty one for an empty form.
    if (part && (part.headers.size > 0 || part.bytes.length > 0)) parts.push(part)
    delimiter = next
  }
  if (delimiter) return parts
  throw notClosed(!bytes.includes(CRLF) && bytes.includes('\n'))
}

export function notClosed(hasBareLines: boolean): ParseFailure {
  return malformedForm(
    hasBareLines ? 'its lines must end in CRLF' : 'its closing boundary is missing',
  )
}

export function headersTooLong(): ParseFailure {
  return malformedForm(`a part's headers are longer than ${MAX_HEADER_BYTES} bytes`)
}

/** Returns the bytes that every delimiter starts with. */
export function markerOf(contentType: string): Buffer {
  return Buffer.from(`${CRLF}--${boundaryIn(contentType)}`, 'latin1')
}

function boundaryIn(contentType: string): string {
  const boundary = parseMediaType(contentType)?.params.get('boundary')
  if (!boundary) throw malformedForm('its Content-Type names no boundary')
  if (boundary.length <= MAX_BOUNDARY_LENGTH) return boundary
  throw malformedForm(`its boundary is longer than ${MAX_BOUNDARY_LENGTH} characters`)
}

/** A body without a preamble has no CRLF before its first boundary. */
function firstDelimiter(bytes: Buffer, marker: Buffer): Delimiter | undefined {
  const dashBoundary = marker.subarray(CRLF.length)
  const isAtStart = bytes.subarray(0, dashBoundary.length).equals(dashBoundary)
  const first = isAtStart ? delimiterAt(bytes, marker, -CRLF.length) : undefined
  return first ?? nextDelimiter(bytes, marker, 0)
}

function nextDelimiter(bytes: Buffer, marker: Buffer, from: number): Delimiter | undefined {
  for (let at = bytes.indexOf(marker, from); at !== -1; at = bytes.indexOf(marker, at + 1)) {
    const delimiter = delimiterAt(bytes, marker, at)
    if (delimiter) return delimiter
  }
  return undefined
}

/** A line that only starts like a delimiter, as a nested part's longer boundary may, is content. */
export function delimiterAt(bytes: Buffer, marker: Buffer, start: number): Delimiter | undefined {
  const isClosing = hasPairAt(bytes, start + marker.length, '--')
  const end = paddingEnd(bytes, start + marker.length)
  // The last closing boundary needs no line break after it.
  const isDelimiter = hasPairAt(bytes, end, CRLF) || (isClosing && !bytes.includes(marker, end))
  return isDelimiter ? { start, end, isClosing } : undefined
}

/** Passes over the closing dashes and the blanks that may follow a boundary. */
export function paddingEnd(bytes: Buffer, boundaryEnd: number): number {
  let end = hasPairAt(bytes, boundaryEnd, '--') ? boundaryEnd + 2 : boundaryEnd
  while (bytes[end] === SPACE || bytes[end] === TAB) end++
  return end
}

export function hasPairAt(bytes: Buffer, offset: number, pair: '--' | typeof CRLF): boolean {
  return bytes[offset] === pair.charCodeAt(0) && bytes[offset + 1] === pair.charCodeAt(1)
}

/** Reads a part that still has the CRLF of its delimiter line in front. */
export function readPart(bytes: Buffer): Part {
  let headersEnd = bytes.indexOf(CRLF + CRLF)
  if (headersEnd === -1) {
    // A part without a body needs no empty line, but its last header still ends in CRLF.
    headersEnd = Math.max(bytes.length - CRLF.length, 0)
    if (bytes.length > 0 && !hasPairAt(bytes, headersEnd, CRLF)) {
      throw malformedForm("a part's headers must end in an empty line")
    }
  }
  if (headersEnd > MAX_HEADER_BYTES) throw headersTooLong()
  return {
    headers: readHeaders(bytes.toString('latin1', CRLF.length, headersEnd)),
    bytes: bytes.subarray(headersEnd + 2 * CRLF.length),
  }
}

/** A line that starts with a blank continues the header before it (RFC 5322 §2.2.3). */
function readHeaders(text: string): Map<string, string> {
  const headers = new Map<string, string>()
  if (text === '') return headers
  for (const line of text.replace(/\r\n(?=[ \t])/g, '').split(CRLF)) {
    const [, name, value = ''] = /^([!-9;-~]+)[ \t]*:([^\r\n]*)$/.exec(line) ?? []
    if (name === undefined) throw malformedForm('a part has a malformed header')
    const key = name.toLowerCase()
    if (!headers.has(key)) headers.set(key, value)
  }
  return headers
}
