import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord, type RouteContract } from '#core/internal'
import { readMediaType } from '../parse/media-type.js'
import { contentOf, schemaAt } from '../route-schemas.js'
import type { Located } from '../schema/normalize/references.js'
import { FILE } from '../schema/schema.js'
import { isStandard } from '../validation/standard/standard-schema.js'
import type { MediaType, Operation, Parameter } from './document.js'
import { SchemaWriter, type WriterContext } from './schema-writer.js'
import { branchesOf, fieldsOf, keywordOf, locate, typesOf } from './source.js'

/** The key of a route's `schema` for each place of a parameter. */
const PLACES = { path: 'params', query: 'querystring', header: 'headers', cookie: 'cookies' }

/** Rewrites an operation's parameters from the schemas that the route was given. */
export function finishParameters(
  operation: Operation,
  { request, requestHeaders }: RouteContract,
  context: WriterContext,
): void {
  for (const [place, key] of Object.entries(PLACES)) {
    const given = schemaAt(request, key)
    const parameters = operation.parameters?.filter((parameter) => parameter.in === place)
    if (given && parameters) writeParameters(parameters, new SchemaWriter(given, 'input', context))
  }
  for (const { headers, required } of requestHeaders) addHeaders(operation, headers, required)
}

function writeParameters(parameters: Parameter[], writer: SchemaWriter): void {
  const fields = fieldsOf(writer.root)
  for (const parameter of parameters) {
    const field = fields.get(parameter.name)
    if (!field) continue
    const schemas = field.schemas.map((each) => writer.write(each))
    const schema = schemas.length > 1 ? { anyOf: schemas } : schemas[0]
    parameter.required = parameter.in === 'path' || field.isRequired
    delete parameter.style
    delete parameter.explode
    if (parameter.content) {
      for (const media of Object.values(parameter.content)) media.schema = schema
    } else {
      Object.assign(parameter, { schema }, styleOf(field.schemas[0], writer.root, parameter.in))
    }
  }
}

/** The styles that OpenAPI allows in each place. A form has those of a query. */
const STYLES: Record<string, unknown[]> = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  header: ['simple'],
  cookie: ['form'],
}

/** Returns the `style` and `explode` of a field, as it or the object around it declares them. */
function styleOf(field: Located, around: Located, place: string): object {
  const declared = (keyword: string): unknown =>
    [field, ...branchesOf(field), around]
      .map((each) => keywordOf(each, keyword))
      .find((value) => value !== undefined)
  const [style, explode] = [declared('style'), declared('explode')]
  const types = typesOf(field)
  const isComposite = types.has('array') || types.has('object')
  const isUndeclared = style === undefined && explode === undefined
  if (place === 'query' && (isUndeclared || style === 'deepObject')) {
    return types.has('object') ? { style: 'deepObject', explode: true } : {}
  }
  // OpenAPI's default would be a cookie for each item or member.
  if (place === 'cookie' && isUndeclared)
    return isComposite ? { style: 'form', explode: false } : {}
  // The delimited styles are defined only for lists and objects.
  if (place === 'query' && !isComposite) return {}
  return {
    ...(STYLES[place]?.includes(style) && { style }),
    ...(explode !== undefined && { explode }),
  }
}

/** Adds the headers that another plugin reads, unless the route declares them. */
function addHeaders(
  operation: Operation,
  headers: Record<string, object>,
  required: readonly string[],
): void {
  operation.parameters ??= []
  for (const [name, header] of Object.entries(headers)) {
    const { description, ...schema } = asRecord(header)
    const isRequired = required.includes(name)
    const own = operation.parameters.find(
      (parameter) => parameter.in === 'header' && parameter.name.toLowerCase() === name,
    )
    if (own) own.required ||= isRequired
    else
      operation.parameters.push({ in: 'header', name, required: isRequired, description, schema })
  }
}

/** Rewrites an operation's body from the schema that the route was given. */
export function finishBody(
  { requestBody }: Operation,
  { request }: RouteContract,
  isPatch: boolean,
  context: WriterContext,
): void {
  const body = schemaAt(request, 'body')
  if (!requestBody || !body) return
  const byType = contentOf(body)
  const fallback = byType ? [...byType.values()][0] : body
  for (const [type, media] of Object.entries(requestBody.content)) {
    const given = byType?.get(type) ?? fallback
    if (given === undefined) continue
    const writer = new SchemaWriter(given, 'input', context, { isPatch })
    media.schema = writer.write()
    const { format } = readMediaType(type)
    if (format === 'form' || format === 'multipart') addEncoding(media, writer.root, format)
  }
  if (fallback !== undefined) requestBody.required = !isOptional(fallback, isPatch, context)
}

/** Tells whether bind accepts a request without a body. */
function isOptional(body: unknown, isPatch: boolean, { scope }: WriterContext): boolean {
  if (isStandard(body)) return acceptsUndefined(body)
  const at = locate(body, 'input', scope)
  return typesOf(at).has('null') || (!isPatch && keywordOf(at, 'default') !== undefined)
}

/** Says how a form's lists, objects and files are sent, as clients differ in what they assume. */
function addEncoding(media: MediaType, form: Located, format: 'form' | 'multipart'): void {
  for (const [
    name,
    {
      schemas: [field],
    },
  ] of fieldsOf(form)) {
    if (keywordOf(field, 'readOnly') === true) continue
    const types = typesOf(field)
    const file = keywordOf(field, FILE) ?? asRecord(keywordOf(field, 'items'))[FILE]
    const fileTypes = asRecord(file).types
    let encoding: object = {}
    if (Array.isArray(fileTypes)) encoding = { contentType: fileTypes.join(', ') }
    else if (file) continue
    else if (types.has('array'))
      encoding = { style: 'form', explode: true, ...listStyle(field, form) }
    // An object in a multipart body is a JSON part, which is OpenAPI's default.
    else if (format === 'form') encoding = styleOf(field, form, 'query')
    if (Object.keys(encoding).length > 0) media.encoding = { ...media.encoding, [name]: encoding }
  }
}

/** Every style but `form` is unexploded unless it says otherwise. */
function listStyle(field: Located, form: Located): object {
  const declared = asRecord(styleOf(field, form, 'query'))
  return { explode: (declared.style ?? 'form') === 'form', ...declared }
}

function acceptsUndefined(schema: StandardSchemaV1): boolean {
  // Zod can tell without running the app's refinements.
  if ('_zod' in schema) return asRecord(schema._zod).optin !== undefined
  try {
    const result = schema['~standard'].validate(undefined)
    if (!(result instanceof Promise)) return !result.issues
    result.catch(() => {})
    return false
  } catch {
    return false
  }
}
