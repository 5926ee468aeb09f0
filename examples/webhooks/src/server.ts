import { buildApp } from './app.js'
import { port, secret } from './settings.js'

const app = await buildApp(secret, { level: 'warn' })
const address = await app.listen({ host: '127.0.0.1', port })
console.log(`Waiting for deliveries at ${address}/hooks. Send some: corepack pnpm deliver`)
