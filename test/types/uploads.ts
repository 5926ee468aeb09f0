import Fastify from 'fastify'
import { fileField, type Okapi } from 'fastify-okapi'
import Type from 'typebox'
import { typeOf } from './support.js'

const app = Fastify().withTypeProvider<Okapi>()

const body = Type.Object({
  cover: fileField({ types: ['image/*'] }),
  back: Type.Optional(fileField({ maxBytes: 1000 })),
  pages: Type.Array(fileField()),
})
app.post('/', { schema: { body } }, (request) => {
  typeOf(request.body).is<{ cover: File; back?: File; pages: File[] }>()
})

app.post(
  '/',
  { schema: { body: { type: 'object', properties: { cover: fileField() }, required: ['cover'] } } },
  (request) => typeOf(request.body.cover).is<unknown>(),
)
