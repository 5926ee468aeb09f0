import { buildApp } from './app.js'

const token = process.env.TOKEN || crypto.randomUUID()
const app = await buildApp(token)
const address = await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) })
console.log(process.env.TOKEN ? address : `${address}\nTo write, first run: export TOKEN=${token}`)
