// Starts two instances, each in a process of its own, behind one address.
import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import closeWithGrace from 'close-with-grace'
import { balance } from './balancer.js'
import { startLocalRedis } from './local-redis.js'

const redisUrl = process.env.REDIS_URL || (await startLocalRedis())

const instances = ['a', 'b'].map((name) =>
  fork(new URL('instance.js', import.meta.url), [name, redisUrl]),
)
const exits = instances.map((instance) => once(instance, 'exit'))

// If one instance fails, this process ends, and the other closes as it loses its parent.
for (const instance of instances) {
  instance.once('exit', (code) => {
    if (code) process.exit(code)
  })
}
closeWithGrace(async () => {
  for (const instance of instances) {
    if (instance.connected) instance.disconnect()
  }
  await Promise.all(exits)
})

/** An instance's first message is the address that it listens at. */
async function addressOf(instance: ChildProcess): Promise<string> {
  const [address] = await once(instance, 'message')
  return String(address)
}

const addresses = await Promise.all(instances.map(addressOf))
const address = await balance(Number(process.env.PORT ?? 3000), addresses)

console.log(`Instances a and b take turns at ${address}, and share one cache. Try, in this order:

  curl -i ${address}/notice   # slow: a runs the handler
  curl -i ${address}/notice   # quick: b serves what a made
  curl -X PUT ${address}/notice -H 'Content-Type: application/json' -d '{"text":"Closed today"}'
  curl -i ${address}/notice   # b sees the write that a took
`)
