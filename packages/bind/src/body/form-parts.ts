import { malformedForm, tooMany } from '../unreadable.js'
import { type RawName, readDisposition } from './disposition.js'
import { type MediaType, readMediaType } from './media-type.js'
import { type Part, splitParts } from './multipart-parts.js'

/** One field or file of a `multipart/form-data` body. */
export interface FormPart {
  name: RawName
  filename: RawName | undefined
  /** `undefined` if the part has no `Content-Type`. */
  mediaType: MediaType | undefined
  bytes: Buffer
}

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

/** RFC 7578 §4.3: several files may be nested in one part, as by `curl -F f=@a,b`. */
function unpack(part: Part, limit: number): FormPart[] {
  const { type, name, filename } = readDisposition(headerOf(part, 'content-disposition')) ?? {}
  if (type !== 'form-data' || !name) throw malformedForm('a part has no form-data name')
  const whole = { name, filename, ...contentOf(part) }
  if (filename || whole.mediaType?.essence !== 'multipart/mixed') return [whole]
  return splitParts(part.bytes, headerOf(part, 'content-type') ?? '', limit).map((nested) => ({
    name,
    filename: readDisposition(headerOf(nested, 'content-disposition'))?.filename,
    ...contentOf(nested),
  }))
}

function contentOf(part: Part): Pick<FormPart, 'mediaType' | 'bytes'> {
  // RFC 7578 §4.7 deprecates the encodings. Passing one over would bind the encoded text.
  if (!UNENCODED.test(withoutComment(headerOf(part, 'content-transfer-encoding')) ?? 'binary')) {
    throw malformedForm('a part has a Content-Transfer-Encoding, which forms do not use')
  }
  const contentType = withoutComment(headerOf(part, 'content-type'))
  return { mediaType: contentType ? readMediaType(contentType) : undefined, bytes: part.bytes }
}

const headerOf = ({ headers }: Part, name: string): string | undefined => headers.get(name)

/** A MIME header may end in a comment, as in `charset=us-ascii (Plain text)` (RFC 2045 §5.1). */
function withoutComment(header: string | undefined): string | undefined {
  return header?.trim().replace(/[ \t]\([^()"]*\)$/, '')
}
