import type { IncomingHttpHeaders } from 'node:http'
import { type Problem, problem } from '#core'
import { type BodyFormat, MEDIA_TYPES, type MediaType, readMediaType } from './media-type.js'

/** The bodies that a route takes, each with what `T` the route has for it. */
export class Accepted<T> {
  /** The media types as clients are told them. */
  readonly types: string[]
  readonly #byType: Map<string, T>
  readonly #byFormat = new Map<BodyFormat | undefined, T>()

  constructor(content: Map<string, T>, formats: readonly BodyFormat[], fallback: T) {
    this.#byType = new Map([...content].map(([type, body]) => [readMediaType(type).essence, body]))
    for (const format of formats) {
      this.#byFormat.set(format, this.#byType.get(MEDIA_TYPES[format]) ?? fallback)
    }
    const formatTypes = formats.map((format) => MEDIA_TYPES[format])
    this.types = [...new Set([...this.#byType.keys(), ...formatTypes])]
  }

  find({ essence, format }: MediaType): T | undefined {
    if (this.#byType.size === 0) return this.#byFormat.get(format)
    return (
      this.#byType.get(essence) ??
      this.#byFormat.get(format) ??
      (format && this.#byType.get(MEDIA_TYPES[format])) ??
      this.#byType.get(essence.replace(/\/.*/, '/*')) ??
      this.#byType.get('*/*')
    )
  }

  /** RFC 9110 §15.5.16 has a 415 name the types in `Accept`. */
  refusal(): Problem {
    const list = this.types.join(', ')
    return problem(415, {
      detail: `Content-Type must be ${this.types.length > 1 ? 'one of ' : ''}${list}`,
      accepts: this.types,
      headers: { accept: list },
    })
  }
}

/** Whether a body may follow. On HTTP/2 one needs neither a length nor a transfer encoding. */
export function announcesBody(headers: IncomingHttpHeaders, isHttp2: boolean): boolean {
  const length = headers['content-length']
  if (length !== undefined) return length !== '0'
  return 'transfer-encoding' in headers || (isHttp2 && 'content-type' in headers)
}
