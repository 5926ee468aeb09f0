import { fileTypeFromBuffer, supportedMimeTypes } from 'file-type'
import mime from 'mime'
import type { Evidence } from './upload.js'

/** Signatures that ordinary text can start with: `BMI,weight`, or a UTF-16 byte-order mark. */
const WEAK = /^(?:image\/(?:bmp|gif)|audio\/mpeg|application\/x-msdownload)$/

/** `file-type` recognises these too, but they are text. */
const TEXT = /^text\/|^application\/xml$/

/** What a file's content and name say of its type. */
export async function identify(
  bytes: Buffer,
  name: string,
): Promise<Omit<Evidence, 'bytes' | 'declared'>> {
  // A damaged archive can make the search throw. It is then of no known type.
  const found = (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime
  const isBinary = found && !TEXT.test(found) && !(WEAK.test(found) && looksLikeText(bytes))
  return {
    detected: isBinary ? found : undefined,
    byExtension: (name.includes('.') && mime.getType(name)) || undefined,
    detectable: supportedMimeTypes,
  }
}

function looksLikeText(bytes: Buffer): boolean {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return true
  return bytes.subarray(0, 512).every((byte) => byte > 0x08)
}
