import { fileTypeFromBuffer, supportedMimeTypes } from 'file-type'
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

/** Detects a file's type from its content, and looks up the type of its extension. */
export async function identify(
  bytes: Buffer,
  name: string,
): Promise<Omit<FileTypeInfo, 'bytes' | 'declared'>> {
  // A damaged archive can make the search throw. It is then of no known type.
  const found = (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime
  return {
    detected: found && isCredible(found, bytes) ? found : undefined,
    isInstaller: found === COMPOUND_FILE && hasInstallerClass(bytes),
    byExtension: (name.includes('.') && mime.getType(name)) || undefined,
    detectable: DETECTABLE,
  }
}

/**
 * Rejects false detections. A text can start with the letters of a signature, as `BMI,weight` does.
 */
function isCredible(type: string, bytes: Buffer): boolean {
  if (isTextType(type)) return false
  // The byte-order mark of UTF-16 is also the start of an MPEG audio frame.
  if (type === 'audio/mpeg' && hasMark(bytes)) return false
  if (PRINTABLE.has(type) || !looksLikeText(bytes)) return true
  // The text form of STL starts with the common word `solid`.
  return type === 'model/stl' && bytes.includes('endsolid')
}

function looksLikeText(bytes: Buffer): boolean {
  return bytes.subarray(0, 512).every((byte) => byte > 0x08)
}

/** Reads the class id of a compound file's root entry, which starts its first directory sector. */
function hasInstallerClass(bytes: Buffer): boolean {
  if (bytes.length < 512) return false
  const sectorSize = 2 ** bytes.readUInt16LE(30)
  const classAt = (bytes.readUInt32LE(48) + 1) * sectorSize + 80
  return INSTALLER_CLASS.test(bytes.subarray(classAt, classAt + 16).toString('hex'))
}
