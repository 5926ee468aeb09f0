// The header formats of the providers. Nothing here depends on Fastify, or sees a secret's text.
import { randomUUID, verify } from 'node:crypto'
import { badHeader, header, type SignatureFormat, timestampOf, valuesIn } from './scheme.js'
import {
  decode,
  decodeAfter,
  decodeAll,
  type Encoding,
  hmacOf,
  hmacSignature,
} from './signature.js'

export const github: SignatureFormat = bodyHmac(['x-hub-signature-256'], 'hex', 'sha256=')

/** Shopify's webhooks use the first name, and its Events the second. */
export const shopify: SignatureFormat = bodyHmac(
  ['x-shopify-hmac-sha256', 'shopify-hmac-sha256'],
  'base64',
  '',
)

export const stripe: SignatureFormat = timestampedList('stripe-signature', {
  separator: ',',
  timePrefix: 't=',
  signaturePrefix: 'v1=',
  afterTime: '.',
})

export const paddle: SignatureFormat = timestampedList('paddle-signature', {
  separator: ';',
  timePrefix: 'ts=',
  signaturePrefix: 'h1=',
  afterTime: ':',
})

export const slack: SignatureFormat = {
  read({ headers }) {
    const signature = decodeAfter('v0=', header(headers, 'x-slack-signature'), 'hex')
    if (!signature) return badHeader(headers, 'x-slack-signature')
    const timestamp = header(headers, 'x-slack-request-timestamp')
    if (!timestamp) return badHeader(headers, 'x-slack-request-timestamp')
    return hmacSignature('sha256', [signature], `v0:${timestamp}:`, timestamp)
  },
  sign(key, { body, time }) {
    const timestamp = timestampOf(time)
    const signature = hmacOf('sha256', key, `v0:${timestamp}:`, body).toString('hex')
    return { 'x-slack-signature': `v0=${signature}`, 'x-slack-request-timestamp': timestamp }
  },
}

export const standardWebhooks: SignatureFormat = {
  read({ headers }) {
    const isSvix = headers['webhook-signature'] === undefined && 'svix-signature' in headers
    const brand = isSvix ? 'svix' : 'webhook'
    const list = header(headers, `${brand}-signature`)
    const signatures = decodeAll(valuesIn(list, ' ', 'v1,'), 'base64')
    if (signatures.length === 0) return badHeader(headers, `${brand}-signature`)
    const id = header(headers, `${brand}-id`)
    if (!id) return badHeader(headers, `${brand}-id`)
    const timestamp = header(headers, `${brand}-timestamp`)
    if (!timestamp) return badHeader(headers, `${brand}-timestamp`)
    return hmacSignature('sha256', signatures, `${id}.${timestamp}.`, timestamp)
  },
  sign(key, { body, time }) {
    // Each delivery gets its own id, because an idempotent handler skips one that it has seen.
    const id = `msg_${randomUUID()}`
    const timestamp = timestampOf(time)
    const signature = hmacOf('sha256', key, `${id}.${timestamp}.`, body).toString('base64')
    return {
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': `v1,${signature}`,
    }
  },
}

export const discord: SignatureFormat = {
  read({ headers }) {
    const signature = decode(header(headers, 'x-signature-ed25519'), 'hex')
    if (signature?.length !== 64) return badHeader(headers, 'x-signature-ed25519')
    const timestamp = header(headers, 'x-signature-timestamp')
    if (!timestamp) return badHeader(headers, 'x-signature-timestamp')
    return {
      timestamp,
      isSignedBy: (key, body) =>
        verify(null, Buffer.concat([Buffer.from(timestamp), body]), key, signature),
    }
  },
}

/** A header that holds the body's HMAC-SHA256. The first of `names` that is present is read. */
function bodyHmac(
  names: [string, ...string[]],
  encoding: Encoding,
  prefix: string,
): SignatureFormat {
  return {
    read({ headers }) {
      const name = names.find((candidate) => headers[candidate] !== undefined) ?? names[0]
      const signature = decodeAfter(prefix, header(headers, name), encoding)
      return signature ? hmacSignature('sha256', [signature]) : badHeader(headers, name)
    },
    sign: (key, { body }) => ({
      [names[0]]: prefix + hmacOf('sha256', key, body).toString(encoding),
    }),
  }
}

interface ListSyntax {
  separator: string
  timePrefix: string
  signaturePrefix: string
  /** The separator between the timestamp and the body in the signed text. */
  afterTime: string
}

/** A header that lists exactly one timestamp, and any number of signatures. */
function timestampedList(name: string, syntax: ListSyntax): SignatureFormat {
  const { separator, timePrefix, signaturePrefix, afterTime } = syntax
  return {
    read({ headers }) {
      const list = header(headers, name)
      const [timestamp, secondTimestamp] = valuesIn(list, separator, timePrefix)
      if (!timestamp || secondTimestamp !== undefined) return badHeader(headers, name)
      const signatures = decodeAll(valuesIn(list, separator, signaturePrefix), 'hex')
      if (signatures.length === 0) return badHeader(headers, name)
      return hmacSignature('sha256', signatures, timestamp + afterTime, timestamp)
    },
    sign(key, { body, time }) {
      const timestamp = timestampOf(time)
      const signature = hmacOf('sha256', key, timestamp + afterTime, body).toString('hex')
      return { [name]: timePrefix + timestamp + separator + signaturePrefix + signature }
    },
  }
}
