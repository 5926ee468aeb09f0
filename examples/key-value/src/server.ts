import { buildApp } from './app.js'

const token = process.env.TOKEN || crypto.randomUUID()
const app = await buildApp(token)
const address = await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) })
console.log(address)
if (!process.env.TOKEN)
  console.log(`Until the next start, writes need Authorization: Bearer ${token}`)
