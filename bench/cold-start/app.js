// Starts an app, requests its one route over a socket, and prints the CPU time so far in ms.
import { connect } from 'node:net'
import Fastify from 'fastify'

const [kind, side] = process.argv.slice(2)
const querystring = { type: 'object', properties: { page: { type: 'integer' } } }

const app = Fastify()
if (side === 'okapi') await app.register(import('fastify-okapi'))
app.get('/', kind === 'validated' ? { schema: { querystring } } : {}, async () => ({ ok: true }))
await app.listen({ host: '127.0.0.1', port: 0 })

const socket = connect(app.server.address().port, '127.0.0.1')
socket.write('GET /?page=1 HTTP/1.1\r\nhost: localhost\r\n\r\n')
socket.once('data', (response) => {
  const { user, system } = process.cpuUsage()
  if (!String(response).startsWith('HTTP/1.1 200')) throw new Error(String(response))
  console.log((user + system) / 1000)
  process.exit()
})
