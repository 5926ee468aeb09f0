// One contender. It tells its parent its address, and then its CPU time whenever it is asked.
import Fastify from 'fastify'
import { WORKLOADS } from './workloads.js'

const [workload, side] = process.argv.slice(2)
const app = Fastify()
await WORKLOADS[workload][side](app)

process.on('disconnect', () => process.exit())
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send(user + system)
})
process.send(await app.listen({ host: '127.0.0.1', port: 0 }))
