import Fastify from 'fastify'
import okapi, { created, type Okapi, ok } from 'fastify-okapi'
import { AnyPerson, Lookup, Person } from './schemas.js'

const people: Person[] = []

function find({ type, value }: Lookup): Person | undefined {
  if (type === 'id') return people[value - 1]
  if (type === 'name') return people.find(({ name }) => name === value)
  return people.find(({ contact }) => contact.type === 'email' && contact.address === value)
}

const app = Fastify().withTypeProvider<Okapi>()
await app.register(okapi)

// Whichever payload was sent, `body` is a `Person`.
app.post('/contacts', { schema: { body: AnyPerson, response: { 201: Person } } }, ({ body }) => {
  people.push(body)
  return created(`/contacts?type=id&value=${people.length}`, body)
})

// If nobody is found, `ok(undefined)` is a 404.
app.get('/contacts', { schema: { querystring: Lookup, response: { 200: Person } } }, ({ query }) =>
  ok(find(query)),
)

console.log(await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }))
