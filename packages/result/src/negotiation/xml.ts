// XML 1.0 §2.3, without the colon, which would name an undeclared namespace.
const NAME_START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD'
const NAME_REST = `\\u0300-\\u036F${NAME_START}0-9.\\xB7\\u203F\\u2040-`

/** What a name cannot hold, and an underscore that would read as the start of an escape. */
const NOT_IN_NAME = new RegExp(`^[^${NAME_START}]|[^${NAME_REST}]|_(?=x(?:[0-9A-F]{4}|_|$))`, 'g')

/** Markup, a carriage return (which parsers turn into a line feed), and all that §2.2 forbids. */
const NOT_IN_TEXT = /[&<>]|[^\t\n -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' }

const NIL = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"'

/**
 * Writes a JSON value as a well-formed document, whose root is `<response>`.
 *
 * - An array in an object repeats its key's element. Any other array holds `<item>` elements.
 * - `null` is an empty element with `xsi:nil`.
 * - A character that a name cannot hold is written `_xHHHH_`, and the empty name `_x_`.
 * - A character that XML cannot carry at all, such as NUL, becomes U+FFFD.
 */
export function toXml(value: unknown): string {
  return `<?xml version="1.0" encoding="UTF-8"?>${element('response', value)}`
}

function element(name: string, value: unknown): string {
  return value === null ? `<${name} ${NIL}/>` : `<${name}>${content(value)}</${name}>`
}

function content(value: unknown): string {
  if (Array.isArray(value)) return repeated('item', value)
  if (typeof value !== 'object' || value === null) {
    return String(value).replace(NOT_IN_TEXT, (found) => ENTITIES[found] ?? '\uFFFD')
  }
  let children = ''
  for (const [key, member] of Object.entries(value)) {
    const name = toName(key)
    children += Array.isArray(member) ? repeated(name, member) : element(name, member)
  }
  return children
}

function repeated(name: string, items: readonly unknown[]): string {
  return items.map((item) => element(name, item)).join('')
}

function toName(key: string): string {
  if (key === '') return '_x_'
  return key.replace(
    NOT_IN_NAME,
    (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )
}
