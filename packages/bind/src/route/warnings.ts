import type { FastifyInstance, RouteOptions } from 'fastify'
import { appSetup, asRecord } from '#core/internal'
import { stylesOf } from '../coercion/declared-styles.js'
import { paramNamesIn } from '../parse/escaped-text.js'
import { MEDIA_TYPES, readMediaType } from '../parse/media-type.js'
import { SCHEMA_KEYS } from '../route-schemas.js'
import type { Shape } from '../schema/shape.js'
import type { CompiledRoute } from './compile.js'

/** Describes what a route's input schemas declare, but no request could meet. */
export function findInputMistakes(
  route: RouteOptions,
  { parts, accepted }: CompiledRoute,
  scope: FastifyInstance,
): string[] {
  const forms = [MEDIA_TYPES.form, MEDIA_TYPES.multipart].flatMap((type) => {
    const validator =
      accepted?.types.includes(type) && accepted.find(readMediaType(type))?.validator
    return validator ? { source: 'body' as const, validator } : []
  })
  return [...parts, ...forms].flatMap(({ source, validator: { shape } }) => {
    const key = SCHEMA_KEYS.find(([each]) => each === source)?.[1]
    const inPath = source === 'params' ? paramMistakes(route.url, shape, scope) : []
    return [...stylesOf(shape, source).mistakes, ...inPath].map(
      (mistake) => `in schema.${key}, ${mistake}`,
    )
  })
}

function paramMistakes(url: string, shape: Shape, scope: FastifyInstance): string[] {
  const inUrl = paramNamesIn(url)
  const lowerCase = inUrl.map((name) => name.toLowerCase())
  const has = inUrl.length > 0 ? `only ${inUrl.join(', ')}` : 'no params'
  const mistakes = [...shape.required]
    .filter((name) => !lowerCase.includes(name.toLowerCase()))
    .filter((name) => shape.member(name).default === undefined)
    .map((name) => `${name} is required, but the URL has ${has}`)

  for (const { name, shape: member, style, kind } of stylesOf(
    shape,
    'params',
  ).parameters.values()) {
    if (style === 'matrix' && endsPathAtSemicolon(scope)) {
      mistakes.push(`${name} has the style matrix, but useSemicolonDelimiter ends the path at a ;`)
    } else if (style === 'label' && kind === 'array' && member.item(0).types?.includes('number')) {
      mistakes.push(`${name} has the style label, whose dots cannot be told from decimal points`)
    }
  }
  return mistakes
}

function endsPathAtSemicolon(scope: FastifyInstance): boolean {
  const options = asRecord(appSetup(scope).serverOptions)
  return Boolean(
    asRecord(options.routerOptions).useSemicolonDelimiter || options.useSemicolonDelimiter,
  )
}
