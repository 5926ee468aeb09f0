import { existsSync, readdirSync, readlinkSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

/** Why a test cannot see this process's descriptors, if it cannot. */
export const skip = existsSync('/proc/self/fd') ? false : 'needs /proc to list descriptors'

/** The descriptors that a process has open on files in a directory, named or not. */
export function descriptorsIn(directory, pid = 'self') {
  const paths = readdirSync(`/proc/${pid}/fd`).map((fd) => `/proc/${pid}/fd/${fd}`)
  return paths.filter((path) => targetOf(path).startsWith(`${directory}/`))
}

function targetOf(path) {
  try {
    return readlinkSync(path)
  } catch {
    return ''
  }
}

/** Whether a condition comes true within some milliseconds. */
export async function eventually(condition, patience = 5000) {
  const deadline = Date.now() + patience
  while (!condition() && Date.now() < deadline) await sleep(5)
  return condition()
}

export function becomesEmpty(directory, pid) {
  return eventually(
    () => descriptorsIn(directory, pid).length + readdirSync(directory).length === 0,
  )
}
