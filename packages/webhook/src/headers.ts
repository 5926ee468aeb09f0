import type { IncomingHttpHeaders } from 'node:http'
import type { Reason } from './scheme.js'

/** A header's value, or `''`. Node joins a repeated one with commas. */
export function header(headers: IncomingHttpHeaders, name: string): string {
  return String(headers[name] ?? '')
}

/** Why a header that could not be read is refused. */
export function unusable(headers: IncomingHttpHeaders, name: string): Reason {
  return `the ${name} header is ${headers[name] === undefined ? 'missing' : 'malformed'}`
}

/** The members of a list that start with `prefix`, without it: the `v1=` of `t=1,v1=a,v1=b`. */
export function valuesIn(list: string, separator: string, prefix: string): string[] {
  return list
    .split(separator)
    .map((member) => member.trim())
    .filter((member) => member.startsWith(prefix))
    .map((member) => member.slice(prefix.length))
}
