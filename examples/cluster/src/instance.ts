// One instance, as server.ts starts it: it reports its address, and closes when its parent leaves.
import { buildApp } from './app.js'

const [name = '', redisUrl = ''] = process.argv.slice(2)

const app = await buildApp(name, redisUrl)
process.once('disconnect', () => void app.close())
process.send?.(await app.listen({ host: '127.0.0.1', port: 0 }))
