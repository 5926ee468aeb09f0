import { isUtf8 } from 'node:buffer'
import lazy from '../lazy-dependencies.cjs'
import type { Fields } from './fields.js'

let cookie: ReturnType<typeof lazy.cookie> | undefined

/** Reads a `Cookie` header. Browsers send what a script set as raw UTF-8, and Node reads Latin-1. */
export function readCookies(header: string): Fields {
  cookie ??= lazy.cookie()
  if (!/[\x80-\xff]/.test(header)) return cookie.parse(header)
  const pairs = header.split(';').map((pair) => {
    const bytes = Buffer.from(pair, 'latin1')
    return isUtf8(bytes) ? bytes.toString() : pair
  })
  return cookie.parse(pairs.join(';'))
}
