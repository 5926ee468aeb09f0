import { guard, ok } from 'fastify-okapi'
import type { User } from './model.js'

export const signedIn = guard(async (request) => ok(await request.jwtVerify<User>()))
