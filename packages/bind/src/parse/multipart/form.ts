import { isAscii } from 'node:buffer'
import { type Path, tooMany } from '../../faults/faults.js'
import { decode, decodeDocument, hasMark } from '../charset.js'
import { addField, CHARSET_FIELD, createFields, type Fields } from '../fields.js'
import { isTextType, readMediaType } from '../media-type.js'
import { bytesOf, createUpload, type FileTypeInfo } from '../upload.js'
import type { RawName } from './disposition.js'
import { type FormPart, type PartHead, readFormParts } from './parts.js'
import { identify } from './sniff.js'

/** RFC 7578 §4.4. */
const DEFAULT_TYPE = 'text/plain'

export interface MultipartForm {
  fields: Fields
  /** The names of the fields that are no files, but have a JSON media type. */
  jsonParts: Set<string>
}

/** Reads a `multipart/form-data` body into texts and `File`s. */
export async function readMultipart(
  bytes: Buffer,
  contentType: string,
  limits: { fields: number; files: number },
): Promise<MultipartForm> {
  return toForm(readFormParts(bytes, contentType, limits.fields), contentType, limits.files)
}

/** Turns the parts of a form into its fields, whether their content is in memory or on disk. */
export async function toForm(
  sent: FormPart[],
  contentType: string,
  fileLimit: number,
): Promise<MultipartForm> {
  const parts = sent.filter((part) => !isEmptyFileInput(part))
  if (parts.filter(isFile).length > fileLimit) throw tooMany('files', fileLimit)
  const charset = charsetIn(parts) || readMediaType(contentType).charset

  const fields = createFields()
  const jsonParts = new Set<string>()
  for (const part of parts) {
    const name = decodeName(part.name, charset, [])
    const value = isFile(part) ? await toFile(part, charset, [name]) : toText(part, charset, [name])
    addField(fields, name, value)
    if (!isFile(part) && part.mediaType?.format === 'json') jsonParts.add(name)
  }
  return { fields, jsonParts }
}

/** RFC 7578 §4.2: a file need not have a name. Its type then tells it from a field. */
export function isFile({ filename, mediaType }: PartHead): boolean {
  if (filename) return true
  return mediaType !== undefined && mediaType.essence !== '' && !isTextType(mediaType.essence)
}

/** A browser sends a file input in which nothing was chosen as an empty file without a name. */
function isEmptyFileInput(part: FormPart): boolean {
  return part.bytes.length === 0 && isFile(part) && !part.filename?.bytes.length
}

/** RFC 7578 §4.6. */
function charsetIn(parts: FormPart[]): string | undefined {
  const field = parts.find((part) => part.name.bytes.toString() === CHARSET_FIELD)
  return field && bytesOf(field.bytes).toString()
}

function decodeName(name: RawName, formCharset: string | undefined, path: Path): string {
  // Headers are ASCII even where values are UTF-16.
  const fallback = isAscii(name.bytes) ? undefined : formCharset
  return decode(name.bytes, name.charset ?? fallback, path)
}

function toText(
  { bytes: content, mediaType }: FormPart,
  formCharset: string | undefined,
  path: Path,
): string {
  const bytes = bytesOf(content)
  const charset = mediaType?.charset ?? formCharset
  // A browser gives a field no type, and there a leading U+FEFF is what the user entered.
  const read = mediaType && hasMark(bytes) ? decodeDocument : decode
  return read(bytes, charset, path)
}

async function toFile(part: FormPart, formCharset: string | undefined, path: Path): Promise<File> {
  const { bytes, filename, mediaType } = part
  const name = filename ? withoutFolders(decodeName(filename, formCharset, path)) : ''
  const content = Buffer.isBuffer(bytes) ? bytes : bytes.blob
  return createUpload(name, { bytes, ...(await typeInfoOf(content, name, mediaType)) })
}

/** Finds out what a file's content, name and declared type say of its type. */
export async function typeInfoOf(
  content: Buffer | Blob,
  name: string,
  mediaType: PartHead['mediaType'],
): Promise<Omit<FileTypeInfo, 'bytes'>> {
  const identity = await identify(content, name)
  // Python's `requests` gives no file a type, so the default must not overrule an extension.
  const declared = mediaType ?? readMediaType(identity.byExtension ?? DEFAULT_TYPE)
  return { declared, ...identity }
}

/** RFC 7578 §4.2: a receiver does not use the folders in a name. */
export function withoutFolders(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
  return name === '.' || name === '..' ? '' : name
}
