import type { FastifyRequest } from 'fastify'

/** Sets or removes a request header, also on the raw request, from which a proxy reads it. */
export function replaceRequestHeader(
  request: FastifyRequest,
  name: string,
  value: string | undefined,
): void {
  const { headers, raw } = request
  for (const table of [headers, raw.headers]) {
    if (value === undefined) delete table[name]
    else table[name] = value
  }
  // Once a validator or a hook has assigned `request.headers`, reading it returns a copy.
  if (headers !== raw.headers) request.headers = headers
}
