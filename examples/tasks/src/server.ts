import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import closeWithGrace from 'close-with-grace'
import { buildApp } from './app.js'
import { openStore } from './store/index.js'

const { PORT = '3000', DATA_DIR, JWT_SECRET, STRIPE_SECRET } = process.env
const randomSecret = () => randomBytes(32).toString('hex')

const store = openStore(DATA_DIR || join(import.meta.dirname, '../data'))
store.tenants.link('acme', 'cus_acme')

const app = await buildApp({
  store,
  jwtSecret: JWT_SECRET || randomSecret(),
  stripeSecret: STRIPE_SECRET || randomSecret(),
  logger: { level: 'warn' },
})

closeWithGrace(async ({ err }) => {
  if (err) app.log.error({ err }, 'closing after an error')
  await app.close()
  store.close()
})

const address = await app.listen({ host: '127.0.0.1', port: Number(PORT) })
const tokenFor = (tenantId: string) => app.jwt.sign({ sub: 'demo', tenantId }, { expiresIn: '1d' })

console.log(`The tasks API is at ${address}
It is described at ${address}/docs. Here are tokens for two tenants, and requests to try:

  ACME=${tokenFor('acme')}
  GLOBEX=${tokenFor('globex')}

  curl -i ${address}/projects -H "Authorization: Bearer $ACME" -H 'Content-Type: application/json' -d '{"name":"Launch"}'
  curl -i ${address}/dashboard -H "Authorization: Bearer $ACME"
  curl -i ${address}/dashboard -H "Authorization: Bearer $GLOBEX"

Repeat the first for an error with data, and the second for a cache hit.`)
