// Tells what a process still holds: Okapi's timers, and anyone's files and sockets.
import { createHook } from 'node:async_hooks'
import { existsSync, readdirSync, readlinkSync } from 'node:fs'
import { setImmediate as nextTurn } from 'node:timers/promises'

const DESCRIPTORS = '/proc/self/fd'

/** Only Linux lists a process's files and sockets. Elsewhere none is ever reported. */
export const seesDescriptors = existsSync(DESCRIPTORS)

/** Starts to watch. Both functions report only what came into being since. */
export function watchLeftovers() {
  const inherited = descriptors()
  // `process.getActiveResourcesInfo()` leaves out a timer that is unref'd, and names no owner.
  const pending = new Map()
  const hook = createHook({
    init(id, type) {
      if (type === 'Timeout') pending.set(id, captureStack())
    },
    destroy: (id) => pending.delete(id),
  }).enable()

  return {
    /** The place in Okapi that set each timer which has neither fired nor been cleared. */
    async timers() {
      // Node tells of a timer's end only in the next turn of the event loop.
      await nextTurn()
      await nextTurn()
      return [...pending.values()].flatMap(({ stack }) => placeInOkapi(stack) ?? [])
    },
    descriptors: () => descriptors().filter((target) => !inherited.includes(target)),
    stop: () => void hook.disable(),
  }
}

/** The default of ten frames may end inside Node or a library, before it shows who called them. */
function captureStack() {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 50
  const trace = new Error()
  Error.stackTraceLimit = stackTraceLimit
  return trace
}

/**
 * A timer belongs to the nearest caller that is neither Node nor a library. So one that a library
 * sets for Okapi is Okapi's, and one that a handler sets is not, although Okapi called the handler.
 */
function placeInOkapi(stack) {
  // Node keeps the text of the `Date` header for a second, whoever sends the response.
  if (stack.includes('at utcDate (node:')) return undefined
  const owner = stack
    .split('\n')
    .find((frame) => /:\d+:\d+/.test(frame) && !/node:|node_modules|leftovers\.js/.test(frame))
  return owner?.match(/packages\/[\w-]+\/(dist|src)\/.+:\d+(?=:\d+)/)?.[0]
}

function descriptors() {
  if (!seesDescriptors) return []
  return readdirSync(DESCRIPTORS)
    .map(targetOf)
    .filter((target) => /^(socket:|\/(?!dev\/))/.test(target))
}

/** A descriptor may have been closed since it was listed, as that of the listing itself always is. */
function targetOf(descriptor) {
  try {
    return readlinkSync(`${DESCRIPTORS}/${descriptor}`)
  } catch {
    return ''
  }
}
