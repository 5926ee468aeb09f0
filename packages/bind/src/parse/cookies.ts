import { isUtf8 } from 'node:buffer'
import { parse } from 'cookie'
import type { Fields } from './fields.js'

/** Reads a `Cookie` header. Browsers send what a script set as raw UTF-8, and Node reads Latin-1. */
export function readCookies(header: string): Fields {
  if (!/[\x80-\xff]/.test(header)) return parse(header)
  const pairs = header.split(';').map((pair) => {
    const bytes = Buffer.from(pair, 'latin1')
    return isUtf8(bytes) ? bytes.toString() : pair
  })
  return parse(pairs.join(';'))
}
