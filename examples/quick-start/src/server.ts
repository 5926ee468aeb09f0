import Fastify from 'fastify'
import okapi, { created, err, type Okapi } from 'fastify-okapi'
import * as z from 'zod'

const Product = z.object({ name: z.string().min(1), price: z.number().positive() })
const names = new Set(['Tea'])

const app = Fastify().withTypeProvider<Okapi<'NameTaken'>>()
await app.register(okapi, { result: { errors: { NameTaken: 409 } } })

app.post('/products', { schema: { body: Product, response: { 201: Product } } }, ({ body }) => {
  if (names.has(body.name)) return err('NameTaken')
  names.add(body.name)
  return created(`/products/${names.size}`, body)
})

console.log(await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }))
