import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync } from 'node:fs'
import { rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'

/** The formats that every browser shows. SVG is not among them, as it can hold scripts. */
export const COVER_TYPES = ['image/avif', 'image/gif', 'image/jpeg', 'image/png', 'image/webp']

const SAVED_NAME = /^[\da-f-]{36}\.[a-z]+$/

/** Cover images, as files in one folder. A name is never used twice, so it can be cached for ever. */
export class Covers {
  readonly folder: string

  constructor(folder: string) {
    mkdirSync(folder, { recursive: true })
    this.folder = folder
  }

  /** The name comes from the type that bind found in the content, never from the client. */
  async save(image: File): Promise<string> {
    const name = `${randomUUID()}.${image.type.replace('image/', '')}`
    const bytes = Buffer.from(await image.arrayBuffer())
    await writeFile(join(this.folder, name), bytes, { flush: true })
    return name
  }

  /** The names that `save` gave. Any other file in the folder is not the shop's. */
  names(): string[] {
    return readdirSync(this.folder).filter((name) => SAVED_NAME.test(name))
  }

  /** A file that cannot be removed only wastes space, which is no reason to fail a request. */
  discard(name: string | undefined): void {
    if (name) rm(join(this.folder, name)).catch(() => {})
  }
}
