import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { sender } from '../../../test/support/example.js'

const SERVER = fileURLToPath(new URL('../dist/server.js', import.meta.url))
const PROBE = new URL('probe.js', import.meta.url).href

/** Runs the built server with probe.js inside it, until `t` ends. `onLog` gets what it logs. */
export async function startShop(t, env, onLog = () => {}) {
  const child = spawn(process.execPath, ['--expose-gc', '--import', PROBE, SERVER], {
    env: { PATH: process.env.PATH, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  })
  const exited = once(child, 'exit')
  const crash = () => child.kill('SIGKILL') && exited
  t.teardown(crash)
  const orEnded = async (event) => {
    const ended = exited.then((how) => Promise.reject(new Error(`The shop ended: ${how}`)))
    return (await Promise.race([event, ended]))[0]
  }
  const ask = (question) => child.send(question) && orEnded(once(child, 'message'))

  const [origin] = String(await orEnded(once(child.stdout, 'data'))).match(/http:\/\/[\d.:]+/)
  child.stdout.setEncoding('utf8').on('data', onLog)

  /** Calls `app.close()`. Gives what was left open, and whether the process then ended by itself. */
  async function close() {
    const left = await ask('close')
    child.disconnect()
    const [code] = await Promise.race([exited, setTimeout(5000, [], { ref: false })])
    return { left, hasEnded: code === 0 }
  }
  return {
    origin,
    send: sender(origin),
    usage: () => ask('usage'),
    timers: () => ask('timers'),
    crash,
    close,
  }
}
