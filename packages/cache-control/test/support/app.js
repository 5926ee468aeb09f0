import cacheControl from '@fastify-okapi/cache-control'
import Fastify from 'fastify'

/** An app with the plugin loaded, closed when the test ends. */
export async function build(t, options = {}, serverOptions = {}) {
  const app = Fastify(serverOptions)
  t.teardown(() => app.close())
  await app.register(cacheControl, options)
  return app
}

/** Declares one route, and gives a function that requests it. */
export async function route(t, config, handler = () => 'body', more = {}) {
  const app = await build(t)
  app.route({ method: 'GET', url: '/', config, handler, ...more })
  return (headers, method = 'GET') => app.inject({ method, url: '/', headers })
}

export function summary(response) {
  return [response.statusCode, response.headers['cache-control']]
}
