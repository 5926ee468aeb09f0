import bind from '@fastify-okapi/bind'
import Fastify from 'fastify'
import { seeded } from '../../../test/support/properties.js'

export const RUNS = seeded(150)

export const string = { type: 'string' }
export const integer = { type: 'integer' }
export const number = { type: 'number' }
export const boolean = { type: 'boolean' }
export const list = (items, rest) => ({ type: 'array', items, ...rest })
export const object = (properties, required = [], rest = {}) => ({
  type: 'object',
  properties,
  required,
  ...rest,
})
export const closed = (properties, required) =>
  object(properties, required, { additionalProperties: false })

export async function appWith(options, serverOptions, earlierPlugin) {
  const app = Fastify(serverOptions)
  if (earlierPlugin) await app.register(earlierPlugin)
  await app.register(bind, options)
  return app
}

/** The bound value of a 200, the faults of a refusal as `pointer code` lines, else the status. */
export function outcomeOf(response) {
  if (response.statusCode === 200) return response.json().value
  const { errors } = response.json()
  return errors ? errors.map((fault) => `${fault.pointer} ${fault.code}`) : response.statusCode
}

/** The faults of a refusal, as the sentences that a form would show. */
export const sentences = (response) =>
  response.json().errors?.map((fault) => `${fault.pointer} ${fault.detail}`.trim()) ?? response.body

const showFile = (_key, value) =>
  value instanceof File ? `${value.name} ${value.type} ${value.size}` : value

/** A handler that answers with the bound body, in which a file is its name, type and size. */
export const echoBody = (request) => JSON.stringify({ value: request.body }, showFile)

function withReadings(send) {
  return Object.assign(async (...input) => outcomeOf(await send(...input)), {
    raw: send,
    says: async (...input) => sentences(await send(...input)),
  })
}

/** A function that sends a body to a route with this schema. Anything but text goes as JSON. */
export async function bodyRoute(body, config, setUp) {
  const app = await appWith()
  await setUp?.(app)
  app.route({
    method: ['POST', 'PATCH'],
    url: '/',
    schema: { body },
    config: { bind: config },
    handler: echoBody,
  })
  return withReadings((payload, type = 'application/json', method = 'POST') =>
    app.inject({
      method,
      url: '/',
      headers: type ? { 'content-type': type } : {},
      payload:
        typeof payload === 'string' || Buffer.isBuffer(payload) ? payload : JSON.stringify(payload),
    }),
  )
}

/** A function that sends a query, exactly as written, to a route with this schema. */
export async function queryRoute(querystring, config) {
  const app = await appWith()
  app.get('/', { schema: { querystring }, config: { bind: config } }, (request) => ({
    value: request.query,
  }))
  return withReadings((query) => app.inject(`/?${query}`))
}

/** Checks `[input, expected]` rows against a route. */
export async function table(t, send, rows, ...rest) {
  for (const [input, expected] of rows) {
    const name = typeof input === 'string' ? input : JSON.stringify(input)
    t.strictSame(await send(input, ...rest), expected, name?.slice(0, 80))
  }
}
