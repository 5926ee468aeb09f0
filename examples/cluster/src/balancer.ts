import { connect, createServer } from 'node:net'
import { pipeline } from 'node:stream'
import { listen } from './listen.js'

/**
 * Stands for a load balancer: hands each connection to the next instance in turn. The host is part
 * of a cache key, so instances share entries only if clients reach them under one name.
 */
export async function balance(port: number, instances: string[]): Promise<string> {
  let turn = 0
  const server = createServer((client) => {
    const instance = new URL(instances[turn] ?? '')
    turn = (turn + 1) % instances.length
    // If either side fails, `pipeline` closes both, and there is no more to do.
    pipeline(client, connect(Number(instance.port), instance.hostname), client, () => {})
  })
  return `http://127.0.0.1:${await listen(server, port)}`
}
