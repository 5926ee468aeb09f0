// Each function reads one provider's headers. None knows of Fastify, or sees a secret.
import { verify } from 'node:crypto'
import { decode, decodeAfter, decodeAll, type Encoding } from './encoding.js'
import { header, unusable, valuesIn } from './headers.js'
import { hmacClaim } from './hmac.js'
import type { Reader } from './scheme.js'

export const github: Reader = bodyHmac(['x-hub-signature-256'], 'sha256', 'hex', 'sha256=')

/** Shopify's webhooks use the first name, and its Events the second. */
export const shopify: Reader = bodyHmac(
  ['x-shopify-hmac-sha256', 'shopify-hmac-sha256'],
  'sha256',
  'base64',
  '',
)

export const stripe: Reader = timedList('stripe-signature', {
  separator: ',',
  timePrefix: 't=',
  signaturePrefix: 'v1=',
  afterTime: '.',
})

export const paddle: Reader = timedList('paddle-signature', {
  separator: ';',
  timePrefix: 'ts=',
  signaturePrefix: 'h1=',
  afterTime: ':',
})

export const slack: Reader = ({ headers }) => {
  const signature = decodeAfter('v0=', header(headers, 'x-slack-signature'), 'hex')
  if (!signature) return unusable(headers, 'x-slack-signature')
  const timestamp = header(headers, 'x-slack-request-timestamp')
  if (!timestamp) return unusable(headers, 'x-slack-request-timestamp')
  return hmacClaim('sha256', [signature], `v0:${timestamp}:`, timestamp)
}

export const standardWebhooks: Reader = ({ headers }) => {
  const isSvix = headers['webhook-signature'] === undefined && 'svix-signature' in headers
  const brand = isSvix ? 'svix' : 'webhook'
  const list = header(headers, `${brand}-signature`)
  const signatures = decodeAll(valuesIn(list, ' ', 'v1,'), 'base64')
  if (signatures.length === 0) return unusable(headers, `${brand}-signature`)
  const id = header(headers, `${brand}-id`)
  if (!id) return unusable(headers, `${brand}-id`)
  const timestamp = header(headers, `${brand}-timestamp`)
  if (!timestamp) return unusable(headers, `${brand}-timestamp`)
  return hmacClaim('sha256', signatures, `${id}.${timestamp}.`, timestamp)
}

export const discord: Reader = ({ headers }) => {
  const signature = decode(header(headers, 'x-signature-ed25519'), 'hex')
  if (signature?.length !== 64) return unusable(headers, 'x-signature-ed25519')
  const timestamp = header(headers, 'x-signature-timestamp')
  if (!timestamp) return unusable(headers, 'x-signature-timestamp')
  return {
    timestamp,
    isSignedBy: (key, body) =>
      verify(null, Buffer.concat([Buffer.from(timestamp), body]), key, signature),
  }
}

/** One header that holds an HMAC of the body alone. The first of `names` that is present counts. */
export function bodyHmac(
  names: [string, ...string[]],
  algorithm: string,
  encoding: Encoding,
  prefix: string,
): Reader {
  return ({ headers }) => {
    const name = names.find((candidate) => headers[candidate] !== undefined) ?? names[0]
    const signature = decodeAfter(prefix, header(headers, name), encoding)
    return signature ? hmacClaim(algorithm, [signature]) : unusable(headers, name)
  }
}

interface ListSyntax {
  separator: string
  timePrefix: string
  signaturePrefix: string
  /** What stands between the timestamp and the body in the signed text. */
  afterTime: string
}

/** One header that lists exactly one timestamp, and any number of signatures. */
function timedList(name: string, syntax: ListSyntax): Reader {
  const { separator, timePrefix, signaturePrefix, afterTime } = syntax
  return ({ headers }) => {
    const list = header(headers, name)
    const [timestamp, secondTimestamp] = valuesIn(list, separator, timePrefix)
    if (!timestamp || secondTimestamp !== undefined) return unusable(headers, name)
    const signatures = decodeAll(valuesIn(list, separator, signaturePrefix), 'hex')
    if (signatures.length === 0) return unusable(headers, name)
    return hmacClaim('sha256', signatures, timestamp + afterTime, timestamp)
  }
}
