import Fastify from 'fastify'
import okapi, { created, err, type Okapi, ok, publicCache } from 'fastify-okapi'
import Type from 'typebox'

const Product = Type.Object({ name: Type.String(), price: Type.Number({ minimum: 0 }) })
const products = [{ name: 'Tea', price: 3.5 }]

const app = Fastify().withTypeProvider<Okapi<'NameTaken'>>()
await app.register(okapi, { result: { errors: { NameTaken: 409 } } })

const params = Type.Object({ id: Type.Integer() })
app.get('/products/:id', { schema: { params }, config: { cache: publicCache('10s') } }, (request) =>
  ok(products[request.params.id - 1]),
)

app.post('/products', { schema: { body: Product } }, ({ body }) => {
  if (products.some(({ name }) => name === body.name)) return err('NameTaken')
  products.push(body)
  return ok(created(`/products/${products.length}`, body))
})

console.log(await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }))
