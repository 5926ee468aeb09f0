import replayBody from '@fastify-okapi/replay-body'
import Fastify from 'fastify'

const app = Fastify({ logger: { level: 'error' } })
await app.register(replayBody, { global: true, memoryLimit: 0, tempDir: process.argv[2] })
app.post('/', async ({ replay }) => (await replay.bytes()).length)
process.once('disconnect', () => app.close())
process.send(await app.listen({ host: '127.0.0.1', port: 0 }))
