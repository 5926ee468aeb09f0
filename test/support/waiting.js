import { setTimeout as sleep } from 'node:timers/promises'

/** Whether a condition comes true within some milliseconds. */
export async function eventually(condition, patience = 5000) {
  const deadline = Date.now() + patience
  while (!(await condition())) {
    if (Date.now() > deadline) return false
    await sleep(5)
  }
  return true
}
