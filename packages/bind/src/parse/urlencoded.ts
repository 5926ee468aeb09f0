import { isUtf8 } from 'node:buffer'
import { namesUtf8 } from '#core/internal'
import { ParseFailure, tooMany } from '../faults/faults.js'
import { decode, decodeDocument, hasMark, namesUtf16 } from './charset.js'
import { addField, CHARSET_FIELD, createFields, type Fields } from './fields.js'
import { countFields, isWellEscaped, percentDecode } from './percent-encoding.js'

/** A form escapes these characters, so they mean that `curl -d` was given another format. */
const OTHER_FORMAT = /^\s*(?:\{\s*["}]|\[\s*[{"]|<[?\w])/

const NAMED_CHARSET = new RegExp(`(?:^|&)${CHARSET_FIELD}=([\\w-]+)`)

/** Reads an `application/x-www-form-urlencoded` body. */
export function readUrlencoded(sent: Buffer, declared: string | undefined, limit: number): Fields {
  // A file that an editor saved may be in UTF-16. Its escapes then still spell UTF-8.
  const isSavedText = hasMark(sent) || namesUtf16(declared)
  const bytes = isSavedText ? Buffer.from(decodeDocument(sent, declared)) : sent
  // A line break that belongs to a value is escaped, so a final one is the editor's.
  const raw = bytes.toString('latin1').replace(/\r?\n$/, '')
  if (OTHER_FORMAT.test(raw)) {
    throw new ParseFailure(
      'syntax',
      'looks like JSON or XML, but its Content-Type says it is a form',
    )
  }
  if (countFields(raw, limit) > limit) throw tooMany('fields', limit)

  const charset = isSavedText ? undefined : (declared ?? NAMED_CHARSET.exec(raw)?.[1])
  const isUtf8Form = namesUtf8(charset) && isUtf8(bytes) && isWellEscaped(raw)
  const fields = createFields()
  // The `&` keeps a leading `?` from being dropped.
  const pairs = isUtf8Form
    ? new URLSearchParams(`&${bytes.toString('utf8', 0, raw.length)}`)
    : decodePairs(raw, charset)
  for (const [name, value] of pairs) addField(fields, name, value)
  return fields
}

/** `URLSearchParams` knows UTF-8 alone, and puts U+FFFD for any other byte. */
function* decodePairs(raw: string, charset: string | undefined): Generator<[string, string]> {
  for (const [field] of raw.matchAll(/[^&]+/g)) {
    const [rawName = '', value = ''] = field.split(/=(.*)/s, 2)
    const name = decode(percentDecode(rawName), charset)
    yield [name, decode(percentDecode(value), charset, [name])]
  }
}
