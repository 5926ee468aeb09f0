import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import closeWithGrace from 'close-with-grace'
import { buildApp } from './app.js'

const { PORT = '3000', DATABASE, REDIS_URL, STOCK_SECRET } = process.env

const stockSecret = STOCK_SECRET || randomBytes(16).toString('hex')
const app = await buildApp({
  database: DATABASE || join(import.meta.dirname, '../bookshop.db'),
  stockSecret,
  redisUrl: REDIS_URL,
  logger: { level: 'warn' },
})

closeWithGrace(async ({ err }) => {
  if (err) app.log.error({ err }, 'closing after an error')
  await app.close()
})

const address = await app.listen({ host: '127.0.0.1', port: Number(PORT) })

const secretNote = STOCK_SECRET
  ? ''
  : `\nUntil the next start, stock updates are signed with ${stockSecret}\n`

console.log(`The bookshop is open at ${address}
Its API is described at ${address}/docs. Try:

  curl -i '${address}/api/books?author=austen&maxPrice=8'
  curl -i ${address}/api/books/1 -H 'If-None-Match: "1-1"'
  curl -i ${address}/api/books -H 'Content-Type: application/json' -d '{"isbn":"1","price":null}'
${secretNote}`)
