import swagger from '@fastify/swagger'
import { Validator } from '@seriousme/openapi-schema-validator'
import Fastify from 'fastify'
import okapi, { transformOpenApi } from 'fastify-okapi'

export const VERSIONS = ['3.0.3', '3.1.0']

/** Returns an app whose document is finished by `transformOpenApi`. */
export async function documentedApp(version, { okapiOptions, components, ...options } = {}) {
  const app = Fastify()
  const openapi = { openapi: version, info: { title: 'Projects', version: '1' }, components }
  await app.register(swagger, { openapi, transformObject: transformOpenApi, ...options })
  await app.register(okapi, okapiOptions)
  return app
}

/** Returns an app's document, after checking that it is valid and that its references resolve. */
export async function validDocument(t, app) {
  await app.ready()
  const document = JSON.parse(JSON.stringify(app.swagger()))
  const validator = new Validator()
  t.same(await validator.validate(structuredClone(document)), { valid: true })
  t.doesNotThrow(() => validator.resolveRefs())
  t.notMatch(app.swagger({ yaml: true }), /x-okapi|okapi-recursive|def-\d/)
  return document
}
