import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { pipeline } from 'node:stream'

/**
 * Stands for a load balancer: hands each connection to the next instance in turn. The host is part
 * of a cache key, so instances share entries only if clients reach them under one name.
 */
export async function balance(port: number, instances: string[]): Promise<string> {
  let turn = 0
  const server = createServer((client) => {
    const { hostname, port } = new URL(instances[turn++ % instances.length] ?? '')
    pipeline(client, connect(Number(port), hostname), client, () => {})
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${Object(server.address()).port}`
}
