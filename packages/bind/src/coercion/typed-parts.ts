// A multipart part may have a media type of its own. `FormData` can give it one only by making it a
// file, so a file is read as data where the schema asks for data.
import type { Faults } from '../faults/faults.js'
import { isObject } from '../json-value.js'
import { createFields } from '../parse/fields.js'
import { MEDIA_TYPES, readMediaType } from '../parse/media-type.js'
import { createUpload, declaredTypeOf, textIn } from '../parse/upload.js'
import { leavesOf } from '../schema/branches.js'
import type { Shape } from '../schema/shape.js'
import { reportParseFailure } from './json-fields.js'
import { planOf } from './plan.js'

/** `FormData` gives a `Blob` the file name `blob`, and some clients give it an empty one. */
const isUnnamed = ({ name }: File): boolean => name === 'blob' || name === ''

/** Returns the text of a part, if the schema expects data and the part's type says it is data. */
export function dataIn(
  shape: Shape,
  file: File,
  faults: Faults,
): { text: string; isJson: boolean } | undefined {
  const { types } = planOf(shape)
  const declared = declaredTypeOf(file)
  if (!declared || types.length === 0 || types.includes('file')) return undefined
  const isJson = declared.format === 'json'
  let isData = isUnnamed(file) && (isJson || declared.essence === 'text/plain')
  if (types.includes('array')) isData = isJson && holdsData(shape.item(0))
  else if (types.includes('object')) isData = isJson
  try {
    const text = isData ? textIn(file) : undefined
    return text === undefined ? undefined : { text, isJson }
  } catch (error) {
    return void reportParseFailure(error, faults)
  }
}

function holdsData(item: Shape): boolean {
  return leavesOf(item, true).every(({ types }) => types?.includes('file') === false)
}

/**
 * Turns fields that were sent with a JSON type into JSON uploads, where they would otherwise be
 * taken literally: a quoted text, or a list of texts.
 */
export function withJsonParts(
  shape: Shape,
  body: unknown,
  names: Set<string> | undefined,
): unknown {
  if (!names?.size || !isObject(body)) return body
  const fields = Object.assign(createFields(), body)
  for (const name of names) {
    const members = leavesOf(shape, true).flatMap((leaf) => leavesOf(leaf.member(name), true))
    const types = members.flatMap((member) => planOf(member).types)
    const isList = members.some((each) => each.types?.includes('array') && holdsData(each.item(0)))
    const convert = (text: unknown): unknown => {
      if (typeof text !== 'string') return text
      const first = text.trimStart()[0]
      const isJson = first === '"' ? isList || types.includes('string') : isList && first === '['
      return isJson ? toJsonUpload(text) : text
    }
    const value = fields[name]
    if (value !== undefined)
      fields[name] = Array.isArray(value) ? value.map(convert) : convert(value)
  }
  return fields
}

function toJsonUpload(text: string): File {
  return createUpload('', {
    bytes: Buffer.from(text),
    declared: readMediaType(MEDIA_TYPES.json),
    detected: undefined,
    isInstaller: false,
    byExtension: undefined,
    detectable: new Set(),
  })
}
