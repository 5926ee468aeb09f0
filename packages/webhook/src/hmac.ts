// The format that the options of `webhooks.hmac` describe.
import type { KeyObject } from 'node:crypto'
import type { HmacSettings } from './options.js'
import { badHeader, header, type SignatureFormat, timestampOf } from './scheme.js'
import { decodeAfter, hmacOf, matchesAny } from './signature.js'

export function hmacFormat(settings: HmacSettings): SignatureFormat {
  const { header: name, algorithm, encoding, prefix, timestampHeader, timestampUnit } = settings
  const [beforeBody = '', afterBody = ''] = settings.signs.split('{body}')

  function digest(key: KeyObject, body: Buffer, timestamp = ''): Buffer {
    const fill = (text: string): string => text.replaceAll('{timestamp}', timestamp)
    return hmacOf(algorithm, key, fill(beforeBody), body, fill(afterBody))
  }

  return {
    read({ headers }) {
      const signature = decodeAfter(prefix, header(headers, name), encoding)
      if (!signature) return badHeader(headers, name)
      const timestamp = timestampHeader && header(headers, timestampHeader)
      if (timestampHeader && !timestamp) return badHeader(headers, timestampHeader)
      // Where the timestamp directly follows the body, a leading zero could be the body's last digit.
      if (timestamp && /^0./.test(timestamp)) return 'the timestamp is malformed'
      return {
        timestamp,
        timestampUnit,
        isSignedBy: (key, body) => matchesAny(digest(key, body, timestamp), [signature]),
      }
    },

    sign(key, { body, time }) {
      const timestamp = timestampOf(time, timestampUnit)
      const headers = { [name]: prefix + digest(key, body, timestamp).toString(encoding) }
      if (timestampHeader) headers[timestampHeader] = timestamp
      return headers
    },
  }
}
