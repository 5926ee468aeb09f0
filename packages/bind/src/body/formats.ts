import { decodeDocument } from './charset.js'
import { readJson } from './json.js'
import { type Expectation, kReception, type Receiving } from './reception.js'
import { readUrlencoded } from './urlencoded.js'

/** Reads a body as its media type says, and gives its value or a promise of it. */
export function readFormat(request: Receiving, bytes: Buffer, expectation: Expectation): unknown {
  const { mediaType, limits } = expectation
  switch (mediaType.format) {
    case 'json': {
      const json = decodeDocument(bytes, mediaType.charset)
      const { value, inexact } = readJson(json, limits.depth, request.server.initialConfig)
      request[kReception] = { json, inexact }
      return value
    }
    case 'form':
      return readUrlencoded(bytes, mediaType.charset, limits.fields)
    // These two are imported on first use, so that an app which takes only JSON never loads them.
    case 'xml':
      return import('./xml.js').then(({ readXml }) =>
        readXml(bytes, mediaType.charset, limits.depth),
      )
    case 'multipart': {
      const contentType = String(request.headers['content-type'])
      return import('./multipart.js').then(({ readMultipart }) =>
        readMultipart(bytes, contentType, limits),
      )
    }
    default:
      return mediaType.essence.startsWith('text/')
        ? decodeDocument(bytes, mediaType.charset)
        : bytes
  }
}
