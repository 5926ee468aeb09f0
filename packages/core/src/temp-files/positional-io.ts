import type { FileHandle } from 'node:fs/promises'

/** Reads exactly `length` bytes. It moves no cursor, so any number of readers can share a file. */
export async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  // The buffer is not from Node's pool, so a caller may hand out or transfer its `ArrayBuffer`.
  const bytes = Buffer.allocUnsafeSlow(length)
  for (let filled = 0; filled < length; ) {
    // Node aborts the process on a read of 2 GiB or more.
    const wanted = Math.min(length - filled, 2 ** 30)
    const { bytesRead } = await file.read(bytes, filled, wanted, position + filled)
    if (bytesRead === 0) throw new Error('The temporary file is shorter than what was written')
    filled += bytesRead
  }
  return bytes
}

/** Writes all of `bytes`. On a full disk one write is partial, and only the next one fails. */
export async function writeAt(file: FileHandle, position: number, bytes: Buffer): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    const { bytesWritten } = await file.write(bytes, done, bytes.length - done, position + done)
    done += bytesWritten
  }
}
