import { DISK } from './disk-uploads.js'
import { appWith } from './support.js'

const app = await appWith({ tempDir: process.argv[2] }, { logger: { level: 'error' } })
app.post('/', DISK, ({ body }) => body.f.size)
process.once('disconnect', () => app.close())
process.send(await app.listen({ host: '127.0.0.1', port: 0 }))
