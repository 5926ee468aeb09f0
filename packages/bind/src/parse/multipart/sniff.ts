import { fileTypeFromBlob, fileTypeFromBuffer, supportedMimeTypes } from 'file-type'
import mime from 'mime'
import { hasMark } from '../charset.js'
import { COMPOUND_FILE, KNOWN_TYPES } from '../file-formats.js'
import { isTextType } from '../media-type.js'
import type { FileTypeInfo } from '../upload.js'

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

const DETECTABLE = new Set(
  [...supportedMimeTypes, ...KNOWN_TYPES].map((type) => type.toLowerCase()),
)

/** The class ids of a Windows Installer transform, package and patch, as they are stored. */
const INSTALLER_CLASS = /^8[246]100c0000000000c000000000000046$/

/** How much of a text's end is searched for the last line of an STL model. */
const STL_TAIL_BYTES = 1024 * 1024

/** Detects a file's type from its content, and looks up the type of its extension. */
export async function identify(
  content: Buffer | Blob,
  name: string,
): Promise<Omit<FileTypeInfo, 'bytes' | 'declared'>> {
  const search = Buffer.isBuffer(content) ? fileTypeFromBuffer(content) : fileTypeFromBlob(content)
  // A damaged archive can make the search throw. It is then of no known type.
  const found = (await search.catch(() => undefined))?.mime
  return {
    detected: found && (await isCredible(found, content)) ? found : undefined,
    isInstaller: found === COMPOUND_FILE && (await hasInstallerClass(content)),
    byExtension: (name.includes('.') && mime.getType(name)) || undefined,
    detectable: DETECTABLE,
  }
}

/**
 * Rejects false detections. A text can start with the letters of a signature, as `BMI,weight` does.
 */
async function isCredible(type: string, content: Buffer | Blob): Promise<boolean> {
  if (isTextType(type)) return false
  const bytes = await read(content, 0, 512)
  // The byte-order mark of UTF-16 is also the start of an MPEG audio frame.
  if (type === 'audio/mpeg' && hasMark(bytes)) return false
  if (PRINTABLE.has(type) || !looksLikeText(bytes)) return true
  // The text form of STL starts with the common word `solid`.
  return type === 'model/stl' && (await read(content, -STL_TAIL_BYTES)).includes('endsolid')
}

function looksLikeText(bytes: Buffer): boolean {
  return bytes.every((byte) => byte > 0x08)
}

/** Reads the class id of a compound file's root entry, which starts its first directory sector. */
async function hasInstallerClass(content: Buffer | Blob): Promise<boolean> {
  const bytes = await read(content, 0, 512)
  if (bytes.length < 512) return false
  const sectorSize = 2 ** bytes.readUInt16LE(30)
  const classAt = (bytes.readUInt32LE(48) + 1) * sectorSize + 80
  return INSTALLER_CLASS.test((await read(content, classAt, classAt + 16)).toString('hex'))
}

async function read(content: Buffer | Blob, start: number, end?: number): Promise<Buffer> {
  if (Buffer.isBuffer(content)) return content.subarray(start, end)
  return Buffer.from(await content.slice(start, end).arrayBuffer())
}
