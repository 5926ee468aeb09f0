import {
  asRecord,
  check,
  contractOf,
  isPlain,
  OptionPath,
  type RouteContract,
} from '#core/internal'
import { COMPONENTS_PATH, Components, Reference } from './components.js'
import type { Document, Operation } from './document.js'
import { addDefaultProblem, defineProblem, fieldsIn, finishProblems } from './problems.js'
import { finishBody, finishParameters } from './request.js'
import { addResponseHeaders, finishResponses } from './responses.js'
import type { WriterContext } from './schema-writer.js'
import { nameSharedSchemas } from './shared-schemas.js'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']

/** An operation of which the plugins know more than the document says. */
interface Described {
  operation: Operation
  method: string
  contract: RouteContract
  context: WriterContext
}

/**
 * Finishes an OpenAPI 3.0 or 3.1 document. Named schemas and problems become components, each error
 * status lists its codes with their data, and every operation gets a `default` problem response.
 * Throws if two different schemas have one name.
 *
 * @example
 * await app.register(swagger, { openapi, transformObject: transformOpenApi })
 */
export function transformOpenApi<OpenApi extends object>(
  input: { openapiObject: OpenApi } | { swaggerObject: object },
): OpenApi {
  const at = new OptionPath('transformOpenApi()', 'its argument')
  const given = check.record(input, at).openapiObject
  if (!given) at.fail('must be an OpenAPI 3 document: give @fastify/swagger its `openapi` option')
  // `@fastify/swagger` shares objects between operations, and with the app's options.
  const document: Document = asRecord(copy(given))
  const components = new Components()

  const described = takeOperations(document, asRecord(given), components)
  const sharedFields = finishProblemComponent(described, components)
  for (const { operation, method, contract, context } of described) {
    operation.responses ??= {}
    finishParameters(operation, contract, context)
    if (method !== 'patch') finishBody(operation, contract, false, context)
    finishResponses(operation.responses, contract, context)
    const ownFields = sharedFields ? undefined : contract.problemSchema
    finishProblems(operation.responses, contract, ownFields, context)
    addResponseHeaders(operation.responses, contract)
  }
  // The body of a PATCH has no defaults, so it can have only a name that no other request has.
  const { schemas = {}, ...otherComponents } = document.components ?? {}
  components.reserveRequestNames(schemas)
  for (const { operation, method, contract, context } of described) {
    if (method === 'patch') finishBody(operation, contract, true, context)
  }

  const contexts = described.map(({ context }) => context)
  const renamed = nameSharedSchemas(schemas, { ...document, components: otherComponents }, contexts)
  document.components = {
    ...otherComponents,
    schemas: { ...schemas, ...components.finish(schemas) },
  }

  // The result is the given document with other schemas, so it has the same type.
  return copy(document, (value) => {
    if (value instanceof Reference) return COMPONENTS_PATH + components.nameOf(value)
    if (typeof value !== 'string' || !value.startsWith(COMPONENTS_PATH)) return value
    const [name = '', ...steps] = value.slice(COMPONENTS_PATH.length).split('/')
    return COMPONENTS_PATH + [renamed.get(name) ?? name, ...steps].join('/')
  }) as OpenApi
}

/**
 * Removes Okapi's keys from every operation, and returns those that had a contract. The others only
 * get their `default` response.
 */
function takeOperations(
  document: Document,
  original: Document,
  components: Components,
): Described[] {
  const described: Described[] = []
  const version = document.openapi ?? '3.0.3'
  for (const [path, item] of Object.entries(document.paths ?? {})) {
    for (const method of METHODS.filter((each) => item[each])) {
      const entries = Object.entries(asRecord(item[method]))
      const operation: Operation = Object.fromEntries(
        entries.filter(([key]) => !key.startsWith('x-okapi-')),
      )
      item[method] = operation
      const contract = contractOf(original.paths?.[path]?.[method])
      if (contract) {
        const owner = `${method.toUpperCase()} ${path}`
        const context = { components, version, scope: contract.scope, owner }
        described.push({ operation, method, contract, context })
      } else {
        operation.responses ??= {}
        addDefaultProblem(operation.responses)
      }
    }
  }
  return described
}

/** Defines `Problem`. Returns whether it has the fields of a `problemSchema` that all routes share. */
function finishProblemComponent([first, ...others]: Described[], components: Components): boolean {
  const schema = first?.contract.problemSchema
  const isShared =
    first && schema && others.every(({ contract }) => contract.problemSchema === schema)
  defineProblem(components, isShared ? fieldsIn(schema, first.context) : undefined)
  return Boolean(isShared)
}

/** Copies arrays and plain objects at any depth, and passes every other value through `replace`. */
function copy(value: unknown, replace: (leaf: unknown) => unknown = (leaf) => leaf): unknown {
  if (Array.isArray(value)) return value.map((item) => copy(item, replace))
  if (!isPlain(value)) return replace(value)
  const members = Object.entries(value).map(([key, member]) => [key, copy(member, replace)])
  return Object.fromEntries(members)
}
