import type { MIMEParams } from 'node:util'
import { parseMediaType } from '#core/internal'
import { malformedForm } from '../../faults/faults.js'
import { percentDecode } from '../percent-encoding.js'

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

/** MIME allows blanks around a parameter's `=`. Quoted text is matched only to pass over it. */
const SPACED_EQUALS = /("(?:[^"\\]|\\.)*"?)|(;[ \t]*[\w*-]+)[ \t]*=[ \t]*/g

/** RFC 7578 §5.1.3 warns of these two older spellings. .NET and mail libraries write both. */
const EXTENDED_VALUE = /^([\w-]+)'[^']*'(.*)/
const ENCODED_WORD = /^=\?([\w-]+)\?(?:B\?([a-z\d+/]*={0,2})|Q\?([^?]*))\?=$/i

/** Returns `undefined` for a header that is missing or malformed. */
export function readDisposition(header: string = ''): Disposition | undefined {
  // The parser would skip such a parameter, and so turn a file into a text field.
  if (CONTROL_CHARACTER.test(header)) throw malformedForm("a part's name holds a control character")
  const normalized = header
    .trim()
    .replace(BARE_BACKSLASH, '\\\\')
    .replace(SPACED_EQUALS, (_match, quoted?: string, key?: string) => quoted ?? `${key}=`)
  // The header has the syntax of a media type's second half.
  const parsed = parseMediaType(`x/${normalized}`)
  if (!parsed) return undefined
  const { subtype, params } = parsed
  return { type: subtype, name: nameIn(params, 'name'), filename: nameIn(params, 'filename') }
}

function nameIn(params: MIMEParams, key: string): RawName | undefined {
  const isContinuedExtended = params.has(`${key}*0*`)
  const continued = joinContinuations(params, key, isContinuedExtended)
  const extended = params.get(`${key}*`) ?? (isContinuedExtended ? continued : null)
  const [, charset, escaped = ''] = EXTENDED_VALUE.exec(extended ?? '') ?? []
  if (charset) return { bytes: decodeEscapes(escaped), charset }
  const plain = params.get(key) ?? (isContinuedExtended ? null : continued)
  if (plain !== null) return readPlainName(plain)
  if (extended !== null) throw malformedForm(`a part's ${key}* names no charset`)
  return undefined
}

/** Joins `key*0`, `key*1` and so on, into which a long value is split (RFC 2231 §3). */
function joinContinuations(params: MIMEParams, key: string, isExtended: boolean): string | null {
  const sections: string[] = []
  for (;;) {
    const literal = params.get(`${key}*${sections.length}`)
    const section =
      params.get(`${key}*${sections.length}*`) ??
      (isExtended ? literal?.replaceAll('%', '%25') : literal)
    if (typeof section !== 'string') return sections.length > 0 ? sections.join('') : null
    sections.push(section)
  }
}

function readPlainName(name: string): RawName {
  return (
    readEncodedWords(name) ?? {
      bytes: Buffer.from(name.replace(BROWSER_ESCAPE, decodeURIComponent), 'latin1'),
    }
  )
}

/** Reads a name that consists of RFC 2047 encoded words in one charset. */
function readEncodedWords(name: string): RawName | undefined {
  const chunks: Buffer[] = []
  let charset: string | undefined
  for (const word of name.split(/[ \t]+/)) {
    const [, own, base64, quoted = ''] = ENCODED_WORD.exec(word) ?? []
    charset ??= own
    if (own === undefined || own !== charset) return undefined
    const escaped = quoted.replaceAll('%', '%25').replaceAll('=', '%').replaceAll('_', ' ')
    chunks.push(base64 === undefined ? decodeEscapes(escaped) : Buffer.from(base64, 'base64'))
  }
  return { bytes: Buffer.concat(chunks), charset }
}

/** A plus stands for a space only in urlencoded text, so it is kept here. */
const decodeEscapes = (text: string): Buffer => percentDecode(text.replaceAll('+', '%2B'))
