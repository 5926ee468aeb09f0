// Takes apart the parameters that are written in one of OpenAPI's styles, into the repeated and
// nested fields that the `Coercer` reads. A text that is not in its style is left as it is.
import type { BindSource } from '../faults/faults.js'
import { isObject } from '../json-value.js'
import { toEscaped } from '../parse/escaped-text.js'
import { addField, CHARSET_FIELD, createFields, type Fields, splitField } from '../parse/fields.js'
import { isWellEscaped } from '../parse/percent-encoding.js'
import { leavesOf } from '../schema/branches.js'
import type { Shape } from '../schema/shape.js'
import { type StyledParameter, stylesOf } from './declared-styles.js'
import { planOf } from './plan.js'

/** Returns the fields with each styled one taken apart. `readRaw` returns them undecoded. */
export function applyStyles(
  shape: Shape,
  source: BindSource,
  given: unknown,
  readRaw: () => Fields | undefined,
): unknown {
  const { parameters, names } = stylesOf(shape, source)
  if (parameters.size === 0 || !isObject(given)) return given
  const raw = readRaw()
  const fields = createFields()
  for (const [key, value] of Object.entries(given)) {
    const parameter = parameters.get(key.toLowerCase())
    const rawTexts = [raw?.[key] ?? []].flat().map(String)
    fields[key] = parameter ? readField(parameter, source, value, rawTexts) : value
  }
  for (const parameter of parameters.values()) {
    if (isSpread(parameter)) gatherMembers(parameter, source, fields, names)
  }
  return fields
}

/** Tells whether each member of an object is sent as a field of its own, as in `min=1&max=5`. */
function isSpread({ kind, style, explode }: StyledParameter): boolean {
  return kind === 'object' && explode && style === 'form'
}

/** Moves the fields that belong to a spread object into it. A property of the outer object wins. */
function gatherMembers(
  { name, shape }: StyledParameter,
  source: BindSource,
  fields: Fields,
  outerNames: Set<string>,
): void {
  const leaves = leavesOf(shape, true).filter((leaf) => leaf.allows('object'))
  // A record takes all other fields, except among cookies, which other software sets too.
  const isRecord = source !== 'cookies' && leaves.some((leaf) => leaf.properties.size === 0)
  const hasNamesake = leaves.some((leaf) => leaf.declares(name))
  if (name in fields && !hasNamesake) return
  const members = createFields()
  for (const key of Object.keys(fields)) {
    const [head] = splitField(key)
    const isOuter = outerNames.has(key.toLowerCase()) || outerNames.has(head.toLowerCase())
    if ((isOuter && key !== name) || key === CHARSET_FIELD) continue
    if (!isRecord && !leaves.some((leaf) => leaf.declares(key) || leaf.declares(head))) continue
    members[key] = fields[key]
    delete fields[key]
  }
  if (Object.keys(members).length > 0) fields[name] = members
}

function readField(
  parameter: StyledParameter,
  source: BindSource,
  value: unknown,
  rawTexts: string[],
): unknown {
  const isCookie = source === 'cookies'
  if (isCookie && parameter.explode) return readExplodedCookie(parameter, value, rawTexts)
  if (isSpread(parameter)) return value
  // A cookie may not hold a bare comma (RFC 6265 §4.1.1), so an escaped one separates too.
  const sent = isCookie ? [] : rawTexts
  const read = (text: unknown, index: number): unknown =>
    typeof text === 'string' && !isJson(parameter, text)
      ? (readText(parameter, toEscaped(text, sent[index])) ?? text)
      : text
  return Array.isArray(value) ? value.flatMap(read) : read(value, 0)
}

/**
 * Reads an exploded list from repeated cookies, or a list or an object from one cookie. Swagger UI
 * writes that one like a query: `id=1&id=2`, or `min=1&max=5`.
 */
function readExplodedCookie(
  { name, kind }: StyledParameter,
  value: unknown,
  rawTexts: string[],
): unknown {
  if (typeof value !== 'string' || value.startsWith('{')) return value
  if (kind === 'object') return fromPairs(toEscaped(value, undefined).split('&')) ?? value
  if (rawTexts.length > 1) {
    return rawTexts.map((text) => (isWellEscaped(text) ? decodeURIComponent(text) : text))
  }
  const prefix = `${name}=`
  const items = (value.startsWith(prefix) ? value.slice(prefix.length) : value).split(`&${prefix}`)
  return items.length === 1 ? items[0] : items
}

/** JSON text stays a way to write an object, or a list whose items are not free text. */
function isJson({ kind, shape }: StyledParameter, text: string): boolean {
  if (kind === 'object') return text.trimStart().startsWith('{')
  return kind === 'array' && text.trimStart().startsWith('[') && !planOf(shape.item(0)).isFreeText
}

/** Returns `undefined` if the escaped text is not in the parameter's style. */
function readText(parameter: StyledParameter, escaped: string): unknown {
  const { kind, style, explode } = parameter
  const pieces = split(parameter, escaped)
  if (!pieces) return undefined
  const isEmpty = pieces.length === 1 && pieces[0] === ''
  if (kind === 'object' && !isEmpty) {
    const hasPairs = explode && !style.endsWith('Delimited')
    return hasPairs ? fromPairs(pieces) : toMembers(pieces)
  }
  const items = pieces.map(decodeURIComponent)
  // One item stays a text, so that a blank field and a union with a scalar are read as usual.
  return items.length === 1 ? items[0] : items
}

function split(parameter: StyledParameter, text: string): string[] | undefined {
  switch (parameter.style) {
    case 'spaceDelimited':
      return text.split(' ')
    case 'pipeDelimited':
      return text.split('|')
    case 'label':
      return text.startsWith('.')
        ? splitLabel(parameter, text.slice(1))
        : splitPlain(parameter, text)
    case 'matrix':
      return text.startsWith(';') ? splitMatrix(parameter, text) : splitPlain(parameter, text)
    default:
      return splitPlain(parameter, text)
  }
}

function splitPlain({ kind }: StyledParameter, text: string): string[] {
  return kind === 'scalar' ? [text] : text.split(',')
}

/** Without `explode`, OpenAPI 3.0.3 and 3.1.0 separate by dots, and later versions by commas. */
function splitLabel({ kind, explode }: StyledParameter, text: string): string[] {
  if (kind === 'scalar') return [text]
  if (!explode && text.includes(',')) return text.split(',')
  // In `.min=1.5.max=2`, only a dot before a name separates.
  return text.split(kind === 'object' && explode ? /\.(?=[^.=]*=)/ : '.')
}

function splitMatrix(parameter: StyledParameter, text: string): string[] | undefined {
  const { name, kind, explode } = parameter
  const entries = text.slice(1).split(';')
  if (kind === 'object' && explode) {
    // An empty value is written without its equals sign.
    return entries.map((entry) => (entry === '' || entry.includes('=') ? entry : `${entry}=`))
  }
  const pairs = entries.map(splitPair)
  if (pairs.some(([key = '']) => decodeURIComponent(key) !== name)) return undefined
  return pairs.flatMap(([, value = '']) => (explode ? value : splitPlain(parameter, value)))
}

const splitPair = (text: string): string[] => text.split(/=(.*)/s, 2)

/** Reads members that are written as `name=value`. */
function fromPairs(pairs: string[]): Fields | undefined {
  return pairs.every((pair) => pair.includes('=')) ? toMembers(pairs.flatMap(splitPair)) : undefined
}

/** Reads names and values that alternate. */
function toMembers(pieces: string[]): Fields | undefined {
  if (pieces.length % 2 === 1) return undefined
  const texts = pieces.map(decodeURIComponent)
  const members = createFields()
  for (let index = 0; index < texts.length; index += 2) {
    addField(members, String(texts[index]).trim(), texts[index + 1])
  }
  return members
}
