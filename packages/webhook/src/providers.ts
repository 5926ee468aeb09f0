// The header formats of the providers. Nothing here depends on Fastify, or sees a secret's text.
import { verify } from 'node:crypto'
import type { HeaderParser } from './scheme.js'
import { badHeader, header, valuesIn } from './scheme.js'
import { decode, decodeAfter, decodeAll, type Encoding, hmacSignature } from './signature.js'

export const github: HeaderParser = bodyHmac(['x-hub-signature-256'], 'sha256', 'hex', 'sha256=')

/** Shopify's webhooks use the first name, and its Events the second. */
export const shopify: HeaderParser = bodyHmac(
  ['x-shopify-hmac-sha256', 'shopify-hmac-sha256'],
  'sha256',
  'base64',
  '',
)

export const stripe: HeaderParser = timestampedList('stripe-signature', {
  separator: ',',
  timePrefix: 't=',
  signaturePrefix: 'v1=',
  afterTime: '.',
})

export const paddle: HeaderParser = timestampedList('paddle-signature', {
  separator: ';',
  timePrefix: 'ts=',
  signaturePrefix: 'h1=',
  afterTime: ':',
})

export const slack: HeaderParser = ({ headers }) => {
  const signature = decodeAfter('v0=', header(headers, 'x-slack-signature'), 'hex')
  if (!signature) return badHeader(headers, 'x-slack-signature')
  const timestamp = header(headers, 'x-slack-request-timestamp')
  if (!timestamp) return badHeader(headers, 'x-slack-request-timestamp')
  return hmacSignature('sha256', [signature], `v0:${timestamp}:`, timestamp)
}

export const standardWebhooks: HeaderParser = ({ headers }) => {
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
}

export const discord: HeaderParser = ({ headers }) => {
  const signature = decode(header(headers, 'x-signature-ed25519'), 'hex')
  if (signature?.length !== 64) return badHeader(headers, 'x-signature-ed25519')
  const timestamp = header(headers, 'x-signature-timestamp')
  if (!timestamp) return badHeader(headers, 'x-signature-timestamp')
  return {
    timestamp,
    isSignedBy: (key, body) =>
      verify(null, Buffer.concat([Buffer.from(timestamp), body]), key, signature),
  }
}

/** Parses a header that holds an HMAC of the body. It uses the first of `names` that is present. */
export function bodyHmac(
  names: [string, ...string[]],
  algorithm: string,
  encoding: Encoding,
  prefix: string,
): HeaderParser {
  return ({ headers }) => {
    const name = names.find((candidate) => headers[candidate] !== undefined) ?? names[0]
    const signature = decodeAfter(prefix, header(headers, name), encoding)
    return signature ? hmacSignature(algorithm, [signature]) : badHeader(headers, name)
  }
}

interface ListSyntax {
  separator: string
  timePrefix: string
  signaturePrefix: string
  /** The separator between the timestamp and the body in the signed text. */
  afterTime: string
}

/** Parses a header that lists exactly one timestamp, and any number of signatures. */
function timestampedList(name: string, syntax: ListSyntax): HeaderParser {
  const { separator, timePrefix, signaturePrefix, afterTime } = syntax
  return ({ headers }) => {
    const list = header(headers, name)
    const [timestamp, secondTimestamp] = valuesIn(list, separator, timePrefix)
    if (!timestamp || secondTimestamp !== undefined) return badHeader(headers, name)
    const signatures = decodeAll(valuesIn(list, separator, signaturePrefix), 'hex')
    if (signatures.length === 0) return badHeader(headers, name)
    return hmacSignature('sha256', signatures, timestamp + afterTime, timestamp)
  }
}
