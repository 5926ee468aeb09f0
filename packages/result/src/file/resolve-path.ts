import type { Stats } from 'node:fs'
import { realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'
import { asRecord } from '#core/internal'

const ABSENT = new Set<unknown>(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP'])

/** A segment that starts with a dot and is not just `.`: a dotfile, or a step upwards. */
const HIDDEN = /(?:^|[/\\])\.[^/\\]/

export interface FoundFile {
  realPath: string
  stats: Stats
}

/** A regular file under `root`, or `undefined` if there is none to be served. */
export async function findFile(root: string, path: string): Promise<FoundFile | undefined> {
  if (path.includes('\0') || HIDDEN.test(path)) return undefined
  try {
    const [realRoot, realPath] = await Promise.all([realpath(root), realpath(join(root, path))])
    const inside = relative(realRoot, realPath)
    if (inside.split(sep, 1)[0] === '..' || isAbsolute(inside)) return undefined
    const stats = await stat(realPath)
    // Reading a named pipe would never end.
    return stats.isFile() ? { realPath, stats } : undefined
  } catch (error) {
    if (ABSENT.has(asRecord(error).code)) return undefined
    throw error
  }
}
