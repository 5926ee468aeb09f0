import { decodeDocument } from './charset.js'
import { formatOf } from './file-formats.js'
import { isTextType, type MediaType } from './media-type.js'

/** The content of a file that is on disk. */
export interface StoredBytes {
  readonly length: number
  readonly blob: Blob
  toFile(name: string, type: string): File
  /** Reads all of it, for a part that is bound as data. Throws if it is too large for that. */
  readSync(): Buffer
}

export type Content = Buffer | StoredBytes

export function bytesOf(content: Content): Buffer {
  return Buffer.isBuffer(content) ? content : content.readSync()
}

/** All that is known of an uploaded file's type. */
export interface FileTypeInfo {
  bytes: Content
  declared: MediaType
  /** The binary format that the content has, if it is a known one. */
  detected: string | undefined
  /** A Windows installer has the same container format as an old Office document. */
  isInstaller: boolean
  byExtension: string | undefined
  /** The media types that can be detected from content. */
  detectable: ReadonlySet<string>
}

const UNKNOWN = 'application/octet-stream'

/** A browser runs the scripts in these. */
const ACTIVE = new Set(['image/svg+xml', 'text/html', 'application/xhtml+xml'])

const INSTALLER = ['application/x-msi', 'application/x-ms-installer']

const typeInfoByFile = new WeakMap<Blob, FileTypeInfo>()

export function createUpload(name: string, known: FileTypeInfo): File {
  return createFile(name, known.detected ?? (known.declared.essence || UNKNOWN), known)
}

function createFile(name: string, type: string, known: FileTypeInfo): File {
  const { bytes } = known
  const file = Buffer.isBuffer(bytes) ? new File([bytes], name, { type }) : bytes.toFile(name, type)
  typeInfoByFile.set(file, known)
  return file
}

/** Tells whether a value is a file that bind has parsed, and whose content it therefore knows. */
export function isUpload(value: unknown): value is File {
  return value instanceof File && typeInfoByFile.has(value)
}

/** Returns the type under which a file matches a list such as `['image/*', 'text/csv']`, if any. */
export function admittedType(file: Blob, types: readonly string[]): string | undefined {
  const known = typeInfoByFile.get(file)
  return known && matchType(known, types)
}

/** Does the same as `admittedType`, before there is a `File`. */
export function matchType(known: FileTypeInfo, types: readonly string[]): string | undefined {
  return known.detected
    ? matchDetectedType(known.detected, known, types)
    : matchDeclaredType(known, types)
}

function matchesWildcard(type: string, types: readonly string[]): boolean {
  return types.includes('*/*') || types.includes(type.replace(/\/.*/, '/*'))
}

/** A detected format matches under any of its aliases, or as a variant that the client declared. */
function matchDetectedType(
  detected: string,
  { declared, byExtension = '', isInstaller }: FileTypeInfo,
  types: readonly string[],
): string | undefined {
  const isAllowed = (type: string): boolean => types.includes(type) || matchesWildcard(type, types)
  if (isAllowed(detected)) return detected
  const { aliases, variants } = formatOf(detected)
  const possible = isInstaller ? INSTALLER : variants
  const claims = [declared.essence, byExtension]
  return (
    [...claims, ...aliases].find((type) => aliases.includes(type) && types.includes(type)) ??
    claims.find((type) => possible.includes(type) && isAllowed(type))
  )
}

/** Content of no detected format matches under its declared type, or the type of its extension. */
function matchDeclaredType(
  { declared, byExtension = '', detectable }: FileTypeInfo,
  types: readonly string[],
): string | undefined {
  const claims = [declared.essence, byExtension]
  // Windows declares a CSV file as an Excel workbook.
  const isCsv = declared.essence === 'application/vnd.ms-excel' && byExtension === 'text/csv'
  // A declared type that would have been detected, and was not, is false.
  const credible = claims.filter((type) => isCsv || isTextType(type) || !detectable.has(type))
  const listed = credible.find((type) => types.includes(type))
  if (listed) return listed
  if (claims.some((type) => ACTIVE.has(type))) return undefined
  return [...claims.filter(isPlainText), UNKNOWN].find((type) => matchesWildcard(type, types))
}

/**
 * Tells whether a wildcard allows a text type that only the client vouches for. Any XML can hold
 * SVG or HTML, and a made-up `image/x+json` must not match `image/*`.
 */
function isPlainText(type: string): boolean {
  return isTextType(type) && /^(?:text|application)\//.test(type) && !/[/+]x[ms]l$/.test(type)
}

/**
 * Returns the file with the type under which it matched, so that a handler can trust `file.type`.
 */
export function asAdmitted(file: File, types: readonly string[]): File {
  const type = admittedType(file, types)
  const known = typeInfoByFile.get(file)
  if (!known || type === undefined || type === file.type) return file
  if (!Buffer.isBuffer(known.bytes)) return createFile(file.name, type, known)
  // This shares the first file's copy of the bytes.
  const retyped = new File([file], file.name, { type })
  typeInfoByFile.set(retyped, known)
  return retyped
}

/** Returns the media type that the client gave an uploaded file. */
export function declaredTypeOf(file: Blob): MediaType | undefined {
  return typeInfoByFile.get(file)?.declared
}

/** Decodes an uploaded file by its declared charset. */
export function textIn(file: Blob): string | undefined {
  const known = typeInfoByFile.get(file)
  return known && decodeDocument(bytesOf(known.bytes), known.declared.charset)
}
