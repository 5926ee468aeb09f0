import { hash, timingSafeEqual } from 'node:crypto'
import { guard, ok, unauthorized } from 'fastify-okapi'

/** Hashing first makes the lengths equal, as `timingSafeEqual` needs. */
const digest = (text: string): Buffer => hash('sha256', text, 'buffer')

/** Makes a hook that lets a request go on only if it has the token. */
export function bearerToken(token: string) {
  const expected = digest(`Bearer ${token}`)
  return guard(({ headers }) => {
    if (timingSafeEqual(digest(headers.authorization ?? ''), expected)) return ok()
    return unauthorized('Writes need the token', { headers: { 'www-authenticate': 'Bearer' } })
  })
}
