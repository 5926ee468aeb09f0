import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml'
import { type ParseFailure, syntaxFault, tooDeep } from '../faults/faults.js'
import { decodeDocument, namesUtf16 } from './charset.js'
import { addField, createFields } from './fields.js'

const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)["']/

/** These attributes describe the document and are not data. Nor are those in `SCHEMA_INSTANCE`. */
const RESERVED = /^(?:xmlns$|xmlns:|xml:)/
const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance'

/**
 * Reads an XML body into fields. The root's name and all namespaces are ignored. Attributes and
 * child elements are members alike, and text beside them is the member `value`.
 */
export function readXml(bytes: Buffer, declared: string | undefined, depth: number): unknown {
  // RFC 7303 §3.2: the byte-order mark takes precedence, then the header, then the XML declaration.
  const sent = decodeDocument(bytes, declared ?? charsetIn(bytes))
  // The parser would do this too, but copies the text once for each line: minutes for one megabyte.
  const text = sent.replace(/\r\n?/g, '\n')
  try {
    // This parser expands no entity but XML's own five, and fetches nothing.
    const { root } = parseXml(text)
    return root && toValue(root, depth, depth, 'xsi:')
  } catch (error) {
    // The parser recurses, so a very deep document overflows the stack before the depth is checked.
    if (error instanceof RangeError) throw tooDeep(depth)
    throw error instanceof XmlError ? toSyntaxFault(error, text) : error
  }
}

/** XML 1.0, appendix F. */
function charsetIn(bytes: Buffer): string | undefined {
  if (bytes[0] === 0x3c && bytes[1] === 0) return 'utf-16le'
  if (bytes[0] === 0 && bytes[1] === 0x3c) return 'utf-16be'
  const named = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1]
  // .NET declares UTF-16 in text that it sends as UTF-8. A declaration that reads as ASCII is not
  // UTF-16.
  return namesUtf16(named) ? undefined : named
}

function toSyntaxFault({ message, pos }: XmlError, text: string): ParseFailure {
  // The rest of the message quotes the document.
  const [sentence = ''] = message.split(/: | \(line /, 1)
  const why = sentence.replace(/^[A-Z](?=[a-z])/, (capital) => capital.toLowerCase())
  // `pos` counts code points. The parser's own line and column take it for code units.
  const before = text.replace(/[\u{10000}-\u{10ffff}]/gu, '_').slice(0, pos)
  return syntaxFault('XML', why, before.split('\n').length, pos - before.lastIndexOf('\n'))
}

/**
 * `outer` is the prefix of `xsi:nil` in the enclosing element. .NET writes `i:`, most others
 * `xsi:`.
 */
function toValue(element: XmlElement, levelsLeft: number, depth: number, outer: string): unknown {
  const { attributes, children } = element
  const all = Object.entries(attributes)
  const declared = all.find(([name, uri]) => uri === SCHEMA_INSTANCE && name.startsWith('xmlns:'))
  const xsi = declared ? `${declared[0].slice('xmlns:'.length)}:` : outer
  if (/^ *(?:true|1) *$/.test(attributes[`${xsi}nil`] ?? '')) return null
  const data = all.filter(([name]) => !RESERVED.test(name) && !name.startsWith(xsi))
  const elements = children.filter((child) => child instanceof XmlElement)
  const text = children.map((child) => (child instanceof XmlText ? child.text : '')).join('')
  if (data.length === 0 && elements.length === 0) return text
  if (levelsLeft === 0) throw tooDeep(depth)

  const fields = createFields()
  for (const [name, value] of data) addField(fields, toKey(name), value)
  for (const child of elements) {
    addField(fields, toKey(child.name), toValue(child, levelsLeft - 1, depth, xsi))
  }
  if (text.trim() !== '') addField(fields, 'value', text)
  return fields
}

/** `_x0020_` is how .NET, SQL Server and Okapi's own renderer put any character in a name. */
function toKey(name: string): string {
  const local = name.slice(name.indexOf(':') + 1)
  if (local === '_x_') return ''
  return local.replace(/_x([\dA-F]{4})_/g, (_escape, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
}
