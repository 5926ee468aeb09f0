import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram, freePort } from './programs.js'

const { path, skip } = findProgram(
  ['redis-server'],
  'apt-get install redis-server, or brew install redis',
)

/** The options of a test that needs Redis. */
export const NEEDS_REDIS = { skip }

/** Runs a Redis without persistence on a free loopback port, until the test ends. */
export async function startRedis(t, extraArguments = []) {
  const port = await freePort()
  const dir = mkdtempSync(join(tmpdir(), 'okapi-redis-'))
  let child

  async function start() {
    const options = [
      '--bind',
      '127.0.0.1',
      '--port',
      port,
      '--dir',
      dir,
      '--save',
      '',
      ...extraArguments,
    ]
    child = spawn(path, options.map(String), { stdio: ['ignore', 'pipe', 'inherit'] })
    let log = ''
    await new Promise((resolve, reject) => {
      child.once('exit', () => reject(new Error(`redis-server did not start: ${log}`)))
      child.stdout.on('data', (chunk) => {
        log += chunk
        if (/ready to accept connections/i.test(log)) resolve()
      })
    })
  }

  async function kill() {
    if (child.exitCode === null && child.signalCode === null && child.kill('SIGKILL'))
      await once(child, 'exit')
  }

  t.teardown(() => kill().then(() => rmSync(dir, { recursive: true })))
  await start()
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    start,
    kill,
    freeze: () => child.kill('SIGSTOP'),
    thaw: () => child.kill('SIGCONT'),
  }
}
