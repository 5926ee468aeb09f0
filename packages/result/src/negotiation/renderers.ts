import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Check, check } from '#core/internal'
import { essenceOf, mediaType, withCharset } from '../media-type.js'
import { parseJson } from './json.js'
import { toXml } from './xml.js'

type Rendered = string | Uint8Array

/** A media type of your own for `produces`. */
export interface MediaRenderer {
  /** Such as `'text/html'`. A textual type is sent with `charset=utf-8`. */
  type: string
  /**
   * Makes the body. `value` is what a JSON client would get: it has been through the route's
   * response schema, and dates and integers too large for a number are strings.
   */
  render(
    value: unknown,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Rendered | PromiseLike<Rendered>
}

/** One entry of `produces`, resolved. */
export interface Representation {
  essence: string
  contentType: string
  /** Makes the body from the value's JSON text. Absent where that text is the body. */
  fromJson?: (json: string, reply: FastifyReply) => unknown
}

const rendererOptions = check.options<MediaRenderer>({
  type: mediaType,
  render: check.callback<MediaRenderer['render']>(),
})

const OTHER_CHARSET = /;\s*charset=(?!"?utf-8\b)/i

/** A string is sent as it is. Anything else is indented JSON, in which no value can pose as a key. */
function toText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value, null, 2)
}

function describe(type: string, render?: MediaRenderer['render']): Representation {
  return {
    essence: essenceOf(type),
    contentType: withCharset(type),
    fromJson: render && ((json, reply) => render(parseJson(json), reply.request, reply)),
  }
}

const representation: Check<Representation> = (value, at) => {
  if (typeof value !== 'string') {
    const { type, render } = rendererOptions(value, at)
    if (!type || !render) return at.fail('needs both a type and a render function')
    return describe(type, render.bind(value))
  }
  const essence = essenceOf(mediaType(value, at))
  if (OTHER_CHARSET.test(value)) at.fail('names another charset, but only UTF-8 is built in')
  if (/[/+]json$/.test(essence)) return describe(value)
  if (/[/+]xml$/.test(essence)) return describe(value, toXml)
  if (essence === 'text/plain') return describe(value, toText)
  return at.fail(`has no built-in renderer. Write { type: '${value}', render }`)
}

export const representations: Check<Representation[]> = (value, at) => {
  const listed = check.listOf(representation)(value, at)
  if (listed.length === 0) at.fail('must list at least one media type')
  if (new Set(listed.map(({ contentType }) => contentType.toLowerCase())).size < listed.length) {
    at.fail('lists a media type twice')
  }
  return listed
}
