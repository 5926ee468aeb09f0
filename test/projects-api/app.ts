import jwt from '@fastify/jwt'
import swagger from '@fastify/swagger'
import Fastify from 'fastify'
import okapi, { transformOpenApi } from 'fastify-okapi'
import { Db } from './model.js'
import projects from './routes/projects.js'

const openapi = { openapi: '3.1.0', info: { title: 'Projects', version: '1' } }

export const app = Fastify()
await app.register(jwt, { secret: 'secret' })
await app.register(swagger, { openapi, transformObject: transformOpenApi })
await app.register(okapi, {
  result: { onProblem: (problem, request) => problem.with({ traceId: request.id }) },
})
await app.register(projects, { db: new Db() })
