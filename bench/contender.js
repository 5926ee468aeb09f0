import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { findProgram } from '../test/support/programs.js'
import { openLoad } from './load.js'
import { WORKLOADS } from './workloads.js'

const SERVER = fileURLToPath(new URL('server.js', import.meta.url))

/** Pins this process, which makes the load, to the second core. Returns a command for the first. */
export function pinToCores() {
  const taskset = findProgram(['taskset'], 'it is part of util-linux')
  if (taskset.skip) {
    console.warn('Without taskset the processes are not pinned, so expect more noise')
    return [process.execPath]
  }
  execFileSync(taskset.path, ['-a', '-p', '-c', '1', `${process.pid}`])
  return [taskset.path, '-c', '0', process.execPath]
}

/** Starts one side of a workload in a process of its own. `command` is what runs Node. */
export async function startContender(name, side, { command, connections }) {
  const { request = {} } = WORKLOADS[name]
  const [program, ...rest] = [...command, SERVER, name, side]
  const child = spawn(program, rest, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] })
  const [origin] = await once(child, 'message')
  const { method, path = '/', headers, body } = request
  const sample = () =>
    fetch(origin + path, { method, headers: { 'accept-encoding': 'identity', ...headers }, body })
  const load = await openLoad(origin, request, (await sample()).status, connections)
  return {
    pid: child.pid,
    sample,
    send: load.send,
    /** In microseconds, over all of the server's threads. */
    cpuTime: async () => child.send('cpu') && (await once(child, 'message'))[0],
    async stop() {
      load.close()
      child.disconnect()
      await once(child, 'exit')
    },
  }
}
