import { existsSync, readdirSync, readlinkSync } from 'node:fs'
import { eventually } from '../../../test/support/waiting.js'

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

export function becomesEmpty(directory, pid) {
  return eventually(
    () => descriptorsIn(directory, pid).length + readdirSync(directory).length === 0,
  )
}
