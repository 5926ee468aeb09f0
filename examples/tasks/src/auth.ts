import type { FastifyRequest } from 'fastify'
import { guard, ok, unauthorized } from 'fastify-okapi'
import * as z from 'zod'

const User = z.object({ sub: z.string(), tenantId: z.string().min(1) })

/** Passes a request whose bearer token is valid and names a user and a tenant. */
export const signedIn = guard(async (request) => {
  try {
    return ok(User.parse(await request.jwtVerify()))
  } catch {
    return unauthorized('Send a valid bearer token', { headers: { 'www-authenticate': 'Bearer' } })
  }
})

export const tenantOf = (request: FastifyRequest) => signedIn.get(request).tenantId
