// For generated schemas and values, a real client builds a request from the route's OpenAPI
// document. The handler must get that value, and the response must be one that the document lists.
import assert from 'node:assert/strict'
import swagger from '@fastify/swagger'
import { Ajv } from 'ajv'
import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import Fastify from 'fastify'
import okapi, { err, ok, transformOpenApi } from 'fastify-okapi'
import createClient, { createQuerySerializer } from 'openapi-fetch'
import SwaggerClient from 'swagger-client'
import t from 'tap'
import {
  annotated,
  decimal,
  jsonModels,
  LIBRARIES,
  listOf,
  objectOf,
  scalars,
  textsOf,
} from './support/generated-schemas.js'
import { seeded } from './support/properties.js'

const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'
const ANY_TEXT = [...'b1 ,.;=&|+%/?#[]"é😀']
const TOKEN = [...'b1-_']

const KEYS = { path: 'params', query: 'querystring', header: 'headers', cookie: 'cookies' }
const style = (style, explode) => ({ style, explode })
const without = (delimiters) => ANY_TEXT.filter((character) => !delimiters.includes(character))

/** Where a value goes, what its schema declares, which kinds it can be, and its texts' characters. */
const PLACES = [
  ['path', {}, 'scalar list object', ANY_TEXT],
  ['path', style('simple', true), 'list object', ANY_TEXT],
  ['path', style('label', false), 'scalar list object', without('.')],
  ['path', style('label', true), 'scalar list object', without('.')],
  ['path', style('matrix', false), 'scalar list object', ANY_TEXT],
  ['path', style('matrix', true), 'scalar list object', ANY_TEXT],
  ['query', {}, 'scalar list object', ANY_TEXT],
  ['query', style('form', true), 'scalar list object', ANY_TEXT],
  ['query', { explode: false }, 'scalar list object', ANY_TEXT],
  ['query', style('spaceDelimited', false), 'list', without(' ')],
  ['query', style('pipeDelimited', false), 'list', without('|')],
  ['query', style('deepObject', true), 'object', ANY_TEXT],
  ['header', {}, 'scalar list object', TOKEN],
  ['header', style('simple', true), 'list object', TOKEN],
  ['cookie', {}, 'scalar list object', TOKEN],
  ['cookie', style('form', false), 'list object', TOKEN],
  ['cookie', style('form', true), 'list object', TOKEN],
  [FORM, {}, 'scalar list object', ANY_TEXT],
  [FORM, style('form', false), 'list object', ANY_TEXT],
  [FORM, style('pipeDelimited', false), 'list', without('|')],
  [FORM, style('deepObject', true), 'object', ANY_TEXT],
  [MULTIPART, {}, 'scalar list object', ANY_TEXT],
  [MULTIPART, style('form', false), 'list', without(',')],
  [JSON_TYPE, {}, 'json json json json json json', ANY_TEXT],
]

function modelsOf(kind, characters) {
  const texts = textsOf(characters)
  if (kind === 'json') return jsonModels(texts, 3)
  const items = characters.includes('.')
    ? fc.oneof(scalars(texts), scalars(texts), fc.constant(decimal))
    : scalars(texts)
  if (kind === 'list') return items.map((item) => listOf(item))
  return kind === 'object' ? fc.record({ x: items, y: items }).map(objectOf) : items
}

/** Generates routes for every place and kind. Each has one input `v`, and values for it. */
function generateCases(offset) {
  const { seed, numRuns } = seeded(1)
  const rows = PLACES.flatMap(([place, keywords, kinds, characters]) =>
    kinds.split(' ').map((kind) => ({ place, keywords, models: modelsOf(kind, characters) })),
  )
  return rows.flatMap(({ place, keywords, models }, row) => {
    const settings = { seed: seed * 10_000 + offset * 100 + row, numRuns }
    return fc.sample(models, settings).map((model, index) => ({
      id: `r${row}n${index}`,
      place,
      keywords,
      model,
      // The declaration stands on the parameter and on the object around it by turns.
      input:
        (row + offset + index) % 2
          ? annotated(objectOf({ v: model }), keywords)
          : objectOf({ v: annotated(model, keywords) }),
      values: fc.sample(model.values, { ...settings, numRuns: 2 }),
    }))
  })
}

async function serve(t, cases, library, openapi) {
  const app = Fastify({ forceCloseConnections: true, routerOptions: { maxParamLength: 500 } })
  t.teardown(() => app.close())
  const info = { title: 'Generated', version: '1' }
  await app.register(swagger, { openapi: { openapi, info }, transformObject: transformOpenApi })
  await app.register(okapi)
  const received = []
  for (const { id, place, input, model } of cases) {
    const key = KEYS[place] ?? 'body'
    const schema = {
      operationId: id,
      [key]: input[library],
      response: { 200: objectOf({ v: model })[library] },
    }
    if (key === 'body') schema.consumes = [place]
    const config = { errors: { Gone: 410 } }
    app.post(place === 'path' ? `/${id}/:v` : `/${id}`, { schema, config }, async (request) => {
      const { v } = request[{ querystring: 'query', cookies: 'boundCookies' }[key] ?? key]
      received.push(v)
      return request.headers['x-fail'] ? err({ type: 'Gone' }) : ok({ v })
    })
  }
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  const document = { ...structuredClone(app.swagger()), servers: [{ url: origin }] }
  return { origin, document, received }
}

/** Swagger UI's client reads everything from the document. */
function viaSwaggerClient({ document }, { id, place }, v) {
  const input = KEYS[place]
    ? { parameters: { v } }
    : { requestContentType: place, requestBody: { v } }
  const { url, ...init } = SwaggerClient.buildRequest({ spec: document, operationId: id, ...input })
  if (place === JSON_TYPE && typeof init.body !== 'string') init.body = JSON.stringify(init.body)
  if (place === MULTIPART) delete init.headers['Content-Type']
  return new Request(url, init)
}

/** `openapi-fetch` has no document at run time, so it is given the documented style. */
async function viaOpenApiFetch({ origin }, { place, path, operation }, v) {
  if (!['path', 'query', JSON_TYPE].includes(place)) return undefined
  const { style = place === 'path' ? 'simple' : 'form', explode = style === 'form' } =
    operation.parameters?.[0] ?? {}
  const prefix = { label: '.', matrix: ';' }[style] ?? ''
  let built
  const client = createClient({
    baseUrl: origin,
    querySerializer: createQuerySerializer({
      array: { style, explode },
      object: { style, explode },
    }),
    fetch: async (request) => {
      built = request
      return new Response(null, { status: 204 })
    },
  })
  const input = place === JSON_TYPE ? { body: { v } } : { params: { [place]: { v } } }
  await client.POST(path.replace('{v}', `{${prefix}v${explode ? '*' : ''}}`), input)
  return built
}

function responseChecker(document) {
  const ajv = addFormats(
    new (document.openapi === '3.1.0' ? Ajv2020 : Ajv)({ strict: false, validateSchema: false }),
  )
  const compiled = new Map()
  return async function check({ responses }, response, status) {
    const body = await response.json()
    assert.equal(response.status, status, JSON.stringify(body))
    const type = response.headers.get('content-type').split(';')[0]
    const schema = responses[status]?.content?.[type]?.schema
    assert.ok(schema, `the document lacks a ${status} of the type ${type}`)
    const key = JSON.stringify(schema)
    if (!compiled.has(key))
      compiled.set(key, ajv.compile({ allOf: [schema], components: document.components }))
    assert.ok(compiled.get(key)(body), `${JSON.stringify(body)} does not fit ${key}`)
    return body
  }
}

async function checkCase(server, check, route) {
  let request
  for (const v of route.values) {
    for (const build of [viaOpenApiFetch, viaSwaggerClient]) {
      request = await build(server, route, v)
      if (!request) continue
      route.sent = `${build.name} ${JSON.stringify(v)} ${request.url} ${request.headers.get('cookie') ?? ''} ${await request.clone().text()}`
      const body = await check(route.operation, await fetch(request.clone()), 200)
      assert.deepEqual(server.received.pop(), v)
      assert.deepEqual(body, { v })
    }
  }
  request.headers.set('x-fail', '1')
  await check(route.operation, await fetch(request), 410)
  if (route.place === 'path') return
  await check(route.operation, await fetch(server.origin + route.path, { method: 'POST' }), 400)
  if (route.place !== JSON_TYPE) return
  await check(route.operation, await fetch(request.url, { method: 'POST', body: 'text' }), 415)
}

t.setTimeout(120_000)

const combinations = LIBRARIES.flatMap((library) =>
  ['3.0.3', '3.1.0'].map((version) => [library, version]),
)

for (const [offset, [library, version]] of combinations.entries()) {
  t.test(`clients of an OpenAPI ${version} document agree with ${library} schemas`, async (t) => {
    const cases = generateCases(offset)
    const server = await serve(t, cases, library, version)
    const check = responseChecker(server.document)
    const failures = []
    for (const each of cases) {
      const path = each.place === 'path' ? `/${each.id}/{v}` : `/${each.id}`
      const route = { ...each, path, operation: server.document.paths[path].post }
      await checkCase(server, check, route).catch(({ message }) =>
        failures.push(
          `${each.place} ${JSON.stringify(each.keywords)} ${each.model.kind}: ${route.sent}: ${message}`,
        ),
      )
    }
    t.strictSame(failures, [])
  })
}
