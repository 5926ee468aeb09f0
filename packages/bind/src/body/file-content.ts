import { fileTypeFromBuffer, supportedMimeTypes } from 'file-type'
import mime from 'mime'
import { hasMark } from './charset.js'
import { isTextType } from './media-type.js'
import type { Evidence } from './upload.js'

/** Formats that can be written in printable characters, and whose signature is no common word. */
const PRINTABLE = new Set([
  'application/eps',
  'application/pdf',
  'application/pgp-encrypted',
  'application/postscript',
  'application/rtf',
  'application/x-deb',
  'application/x-ms-regedit',
  'application/x-unix-archive',
])

/** What a file's content and name say of its type. */
export async function identify(
  bytes: Buffer,
  name: string,
): Promise<Omit<Evidence, 'bytes' | 'declared'>> {
  // A damaged archive can make the search throw. It is then of no known type.
  const found = (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime
  return {
    detected: found && isCredible(found, bytes) ? found : undefined,
    byExtension: (name.includes('.') && mime.getType(name)) || undefined,
    detectable: supportedMimeTypes,
  }
}

/** Many signatures are letters that a text can start with: `BMI,weight`, or `MAC address`. */
function isCredible(type: string, bytes: Buffer): boolean {
  if (isTextType(type)) return false
  // The byte-order mark of UTF-16 is also the start of a frame of sound.
  if (type === 'audio/mpeg' && hasMark(bytes)) return false
  if (PRINTABLE.has(type) || !looksLikeText(bytes)) return true
  // The text form of this one starts with the word `solid`.
  return type === 'model/stl' && bytes.includes('endsolid')
}

function looksLikeText(bytes: Buffer): boolean {
  return bytes.subarray(0, 512).every((byte) => byte > 0x08)
}
