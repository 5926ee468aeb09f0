import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { listen } from './listen.js'

/** Starts a throwaway Redis on a free loopback port, which ends with this process. Gives its URL. */
export async function startLocalRedis(): Promise<string> {
  const probe = createServer()
  const port = String(await listen(probe, 0))
  await once(probe.close(), 'close')

  const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''])
  process.once('exit', () => redis.kill())
  await new Promise<void>((resolve, reject) => {
    const fail = (): void => reject(new Error('Install redis-server, or set REDIS_URL'))
    redis.once('error', fail).once('exit', fail)
    redis.stdout.on('data', (output: Buffer) => {
      if (/ready to accept/i.test(output.toString())) resolve()
    })
  })
  return `redis://127.0.0.1:${port}`
}
