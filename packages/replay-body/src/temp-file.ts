import { randomUUID } from 'node:crypto'
import { type FileHandle, open, unlink } from 'node:fs/promises'
import { join } from 'node:path'

/** Opens a file that only this process can reach. It has no name, so even a crash leaves nothing. */
export async function openNameless(directory: string): Promise<FileHandle> {
  const path = join(directory, `okapi-body-${randomUUID()}`)
  const file = await open(path, 'wx+', 0o600)
  try {
    await unlink(path)
  } catch (error) {
    await file.close()
    throw error
  }
  return file
}

/** Reads exactly `length` bytes. It moves no cursor, so any number of readers can share a file. */
export async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(length)
  for (let filled = 0; filled < length; ) {
    // Node aborts the process on a read of 2 GiB or more.
    const wanted = Math.min(length - filled, 2 ** 30)
    const { bytesRead } = await file.read(bytes, filled, wanted, position + filled)
    if (bytesRead === 0) throw new Error('The temporary file is shorter than what was written')
    filled += bytesRead
  }
  return bytes
}

/** Writes all of `bytes`. A disk that fills up takes a part of one write, and fails only the next. */
export async function writeAt(file: FileHandle, position: number, bytes: Buffer): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    const { bytesWritten } = await file.write(bytes, done, bytes.length - done, position + done)
    done += bytesWritten
  }
}
