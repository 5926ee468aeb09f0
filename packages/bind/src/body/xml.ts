import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml'
import { addField, createFields } from '../text/fields.js'
import { decodeDocument } from './charset.js'
import { syntaxFault, tooDeep } from './json-syntax.js'

const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)["']/

/** Attributes that are about the document, not data. So are those of the next namespace. */
const RESERVED = /^(?:xmlns$|xmlns:|xml:)/
const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance'

/**
 * Reads an XML body into fields. The root's name and all namespaces are ignored. Attributes and
 * child elements are members alike, and text beside them is the member `value`.
 */
export function readXml(bytes: Buffer, declared: string | undefined, depth: number): unknown {
  const text = decodeDocument(bytes, declared ?? charsetIn(bytes))
  try {
    // This parser expands no entity but XML's own five, and fetches nothing.
    const { root } = parseXml(text)
    return root && toValue(root, depth, depth, 'xsi:')
  } catch (error) {
    // The parser recurses, so a very deep document overflows the stack before it is ours.
    if (error instanceof RangeError) throw tooDeep(depth)
    if (!(error instanceof XmlError)) throw error
    // The rest of the message quotes the document.
    const [why = ''] = error.message.split(/: | \(line /, 1)
    throw syntaxFault(
      'XML',
      why.replace(/^./, (first) => first.toLowerCase()),
      error.line,
      error.column,
    )
  }
}

/** XML 1.0, appendix F. */
function charsetIn(bytes: Buffer): string | undefined {
  if (bytes[0] === 0x3c && bytes[1] === 0) return 'utf-16le'
  if (bytes[0] === 0 && bytes[1] === 0x3c) return 'utf-16be'
  const named = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1]
  // .NET declares UTF-16 in text that is then sent as UTF-8. Being readable here, it is not UTF-16.
  return /^utf-16/i.test(named ?? '') ? undefined : named
}

/** `outer` is the prefix that `nil` has around the element: .NET writes `i:`, most others `xsi:`. */
function toValue(element: XmlElement, levelsLeft: number, depth: number, outer: string): unknown {
  const { attributes, children } = element
  const all = Object.entries(attributes)
  const declared = all.find(([name, uri]) => uri === SCHEMA_INSTANCE && name.startsWith('xmlns:'))
  const xsi = declared ? `${declared[0].slice('xmlns:'.length)}:` : outer
  if (/^(?:true|1)$/.test(attributes[`${xsi}nil`] ?? '')) return null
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
  return local.replace(/_x([\dA-F]{4})_/g, (_escape, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
}
