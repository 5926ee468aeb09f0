import { Unreadable } from '../faults.js'
import type { Limits } from '../options.js'
import { addField, createFields, type Fields } from '../text/fields.js'
import { decode } from './charset.js'
import { identify } from './file-content.js'
import { type Part, splitParts } from './multipart-parts.js'
import { createUpload } from './upload.js'

/** Reads a `multipart/form-data` body. A part with a file name becomes a `File`. */
export async function readMultipart(
  bytes: Buffer,
  contentType: string,
  limits: Limits,
): Promise<Fields> {
  // A browser sends a file input in which nothing was chosen as an empty file without a name.
  const parts = splitParts(bytes, contentType, limits.fields).filter(
    (part) => !(part.bytes.length === 0 && isFile(part) && !part.filename?.length),
  )
  if (parts.filter(isFile).length > limits.files) {
    throw new Unreadable('limit', `has more than the limit of ${limits.files} files`)
  }
  // RFC 7578 §4.6.
  const charset = parts.find((part) => part.name.toString() === '_charset_')?.bytes.toString()

  const fields = createFields()
  for (const part of parts) {
    const name = decode(part.name, charset)
    const value = isFile(part)
      ? await toFile(part, decode(part.filename ?? Buffer.alloc(0), charset, [name]))
      : decode(part.bytes, part.mediaType.charset ?? charset, [name])
    addField(fields, name, value)
  }
  return fields
}

function isFile({ filename, mediaType }: Part): boolean {
  return filename !== undefined || mediaType.essence === 'application/octet-stream'
}

async function toFile({ bytes, mediaType }: Part, path: string): Promise<File> {
  // RFC 7578 §4.2: a receiver does not use the folders in a name.
  const last = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
  const name = last === '.' || last === '..' ? '' : last
  return createUpload(name, { bytes, declared: mediaType, ...(await identify(bytes, name)) })
}
