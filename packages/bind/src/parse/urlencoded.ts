import { isUtf8 } from 'node:buffer'
import { namesUtf8 } from '#core/internal'
import { ParseFailure, tooMany } from '../faults/faults.js'
import { decode, decodeDocument, hasMark, namesUtf16 } from './charset.js'
import { addField, CHARSET_FIELD, createFields, type Fields } from './fields.js'
import { countFields, isWellEscaped, percentDecode } from './percent-encoding.js'

/**
 * A form would escape these characters. Unescaped, they suggest JSON or XML sent with `curl -d`.
 */
const OTHER_FORMAT = /^\s*(?:\{\s*["}]|\[\s*[{"]|<[?\w])/

const NAMED_CHARSET = new RegExp(`(?:^|&)${CHARSET_FIELD}=([\\w-]+)`)

/** Reads an `application/x-www-form-urlencoded` body. */
export function readUrlencoded(sent: Buffer, declared: string | undefined, limit: number): Fields {
  // A file that an editor saved may be in UTF-16. Its percent-escapes are still UTF-8.
  const isSavedText = hasMark(sent) || namesUtf16(declared)
  const bytes = isSavedText ? Buffer.from(decodeDocument(sent, declared)) : sent
  // A line break inside a value is escaped, so an unescaped final one was added by an editor.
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

/** `URLSearchParams` decodes only UTF-8, and replaces invalid bytes with U+FFFD. */
function* decodePairs(raw: string, charset: string | undefined): Generator<[string, string]> {
  for (const [field] of raw.matchAll(/[^&]+/g)) {
    const [rawName = '', value = ''] = field.split(/=(.*)/s, 2)
    const name = decode(percentDecode(rawName), charset)
    yield [name, decode(percentDecode(value), charset, [name])]
  }
}
