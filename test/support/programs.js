import { accessSync, constants } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}

/**
 * Finds the first of `names` on the PATH or in `otherFolders`. Gives its `path`, or tap's `skip`
 * with how to get it. In CI a missing program is a failure, so that nothing is skipped unnoticed.
 */
export function findProgram(names, howToInstall, otherFolders = []) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...otherFolders]
  const path = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(isExecutable)
  if (path) return { path, skip: false }
  const skip = `${names[0]} is not on the PATH. Install it: ${howToInstall}`
  if (process.env.CI) throw new Error(skip)
  return { path, skip }
}

export async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}
