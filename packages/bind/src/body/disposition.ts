import type { MIMEParams } from 'node:util'
import { parseMediaType } from '#core/internal'
import { percentDecode } from '../text/percent-encoding.js'
import { malformedForm } from '../unreadable.js'

/** A name that is still bytes, as the charset of a form may come in a later part. */
export interface RawName {
  bytes: Buffer
  /** Set if the name brought a charset of its own. */
  charset?: string
}

/** The `Content-Disposition` of a part (RFC 7578 §4.2). */
interface Disposition {
  type: string
  name: RawName | undefined
  filename: RawName | undefined
}

const CONTROL_CHARACTER = /[^\t -~\x80-\xff]/

/** Browsers leave a backslash as it is. Other clients put one before a quote inside a name. */
const BARE_BACKSLASH = /\\(?!"[^;])/g

/** The HTML standard has browsers escape these three characters, and no other. */
const BROWSER_ESCAPE = /%(?:0A|0D|22)/g

/** RFC 7578 §5.1.3 warns of these two older spellings. .NET still writes both. */
const EXTENDED_VALUE = /^([\w-]+)'[^']*'(.*)/
const ENCODED_WORD = /^=\?([\w-]+)\?B\?([a-z\d+/]*={0,2})\?=$/i

/** Gives `undefined` for a header that is missing or malformed. */
export function readDisposition(header: string = ''): Disposition | undefined {
  // The parser would skip such a parameter, and so turn a file into a text field.
  if (CONTROL_CHARACTER.test(header)) throw malformedForm("a part's name holds a control character")
  // The header has the syntax of a media type's second half.
  const parsed = parseMediaType(`x/${header.trim().replace(BARE_BACKSLASH, '\\\\')}`)
  if (!parsed) return undefined
  const { subtype, params } = parsed
  return { type: subtype, name: nameIn(params, 'name'), filename: nameIn(params, 'filename') }
}

function nameIn(params: MIMEParams, key: string): RawName | undefined {
  const extended = params.get(`${key}*`)
  const [, charset, escaped = ''] = EXTENDED_VALUE.exec(extended ?? '') ?? []
  // Only in a urlencoded text is a plus a space.
  if (charset) return { bytes: percentDecode(escaped.replaceAll('+', '%2B')), charset }
  const plain = params.get(key)
  if (plain !== null) return readPlainName(plain)
  if (extended !== null) throw malformedForm(`a part's ${key}* names no charset`)
  return undefined
}

function readPlainName(name: string): RawName {
  const [, charset, base64 = ''] = ENCODED_WORD.exec(name) ?? []
  if (charset) return { bytes: Buffer.from(base64, 'base64'), charset }
  return { bytes: Buffer.from(name.replace(BROWSER_ESCAPE, decodeURIComponent), 'latin1') }
}
