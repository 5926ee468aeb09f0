import { realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP'])

/** A segment that starts with a dot and is not just `.`: a dotfile, or a step upwards. */
const HIDDEN = /(?:^|[/\\])\.[^/\\]/

/** The real path of a regular file under `root`, or `undefined` if there is none to be served. */
export async function findFile(root: string, path: string): Promise<string | undefined> {
  if (path.includes('\0') || HIDDEN.test(path)) return undefined
  try {
    const [realRoot, real] = await Promise.all([realpath(root), realpath(join(root, path))])
    const inside = relative(realRoot, real)
    if (inside.split(sep, 1)[0] === '..' || isAbsolute(inside)) return undefined
    // Reading a named pipe would never end.
    return (await stat(real)).isFile() ? real : undefined
  } catch (error) {
    if (ABSENT.has(Object(error).code)) return undefined
    throw error
  }
}
