import type { BindSource } from '../faults/faults.js'
import { leavesOf } from '../schema/branches.js'
import { memoizeByShape, type Shape } from '../schema/shape.js'
import { planOf } from './plan.js'

const FORM_STYLES = ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject']

/** The styles that OpenAPI allows in each part of a request. The first is the default. */
const STYLES: Record<BindSource, string[]> = {
  params: ['simple', 'label', 'matrix'],
  query: FORM_STYLES,
  headers: ['simple'],
  cookies: ['form'],
  body: FORM_STYLES,
}

/** A parameter or form field whose text must be taken apart before it is coerced. */
export interface StyledParameter {
  name: string
  shape: Shape
  style: string
  explode: boolean
  kind: 'array' | 'object' | 'scalar'
}

interface DeclaredStyles {
  /** The parameters by their names in lower case. */
  parameters: Map<string, StyledParameter>
  /** The lower-case names of all the properties, with or without a style. */
  names: Set<string>
  /** A sentence for each declaration that cannot apply. */
  mistakes: string[]
}

const stylesBySource = memoizeByShape((): Partial<Record<BindSource, DeclaredStyles>> => ({}))

/** Reads `style` and `explode` from each property's schema, or else from the object around it. */
export function stylesOf(shape: Shape, source: BindSource): DeclaredStyles {
  const known = stylesBySource(shape)
  known[source] ??= findStyles(shape, source)
  return known[source]
}

function findStyles(shape: Shape, source: BindSource): DeclaredStyles {
  const found: DeclaredStyles = { parameters: new Map(), names: new Set(), mistakes: [] }
  for (const outer of leavesOf(shape, true)) {
    for (const [name, member] of outer.properties) {
      found.names.add(name.toLowerCase())
      const parameter = toParameter(name, member, outer, source)
      if (typeof parameter === 'string') found.mistakes.push(`${name} ${parameter}`)
      else if (parameter) found.parameters.set(name.toLowerCase(), parameter)
    }
  }
  return found
}

/** Returns a keyword of a schema or of one of its branches, where `.nullable()` leaves it. */
export function declaredKeyword(shape: Shape, keyword: 'style' | 'explode'): unknown {
  const values = leavesOf(shape, true).map((leaf) => leaf.keyword(keyword))
  return values.find((value) => value !== undefined)
}

/** Returns `undefined` if ordinary coercion reads the parameter, and a string for a mistake. */
function toParameter(
  name: string,
  shape: Shape,
  outer: Shape,
  source: BindSource,
): StyledParameter | string | undefined {
  const ownStyle = declaredKeyword(shape, 'style')
  const givenStyle = ownStyle ?? outer.keyword('style')
  const givenExplode = declaredKeyword(shape, 'explode') ?? outer.keyword('explode')
  const isDeclared = givenStyle !== undefined || givenExplode !== undefined
  if (!isDeclared && (source === 'query' || source === 'body')) return undefined

  const allowed = STYLES[source]
  const style = String(givenStyle ?? allowed[0])
  const explode = givenExplode ?? (isDeclared && style === 'form')
  if (!allowed.includes(style)) return `has the style ${style}, but can have ${allowed.join(', ')}`
  if (typeof explode !== 'boolean') return 'has an explode that is neither true nor false'
  if (planOf(shape).coercesItself) return undefined

  const kind = kindOf(shape)
  const parameter = { name, shape, style, explode, kind }
  if (kind === 'scalar') {
    if (style === 'label' || style === 'matrix') return parameter
    // A style on the object around it is meant for its lists and objects.
    const isMistake = ownStyle !== undefined && style !== allowed[0]
    return isMistake ? `has the style ${style}, but is neither a list nor an object` : undefined
  }
  if (style === 'deepObject' || (!isDeclared && shape.allows('string'))) return undefined
  if (kind === 'object') return parameter
  if (kindOf(shape.item(0)) !== 'scalar') {
    const isMistake = ownStyle !== undefined && !(style === 'form' && explode)
    return isMistake ? `has the style ${style}, which cannot hold lists or objects` : undefined
  }
  // Ordinary coercion reads repeated fields, and splits a header at its commas.
  const isRepeated = explode && (source === 'query' || source === 'body')
  return isRepeated || source === 'headers' ? undefined : parameter
}

function kindOf(shape: Shape): StyledParameter['kind'] {
  const types = leavesOf(shape, true).flatMap((leaf) => planOf(leaf).types)
  if (types.includes('array')) return 'array'
  return types.includes('object') ? 'object' : 'scalar'
}
