// Each function reads one provider's headers. None knows of Fastify, or sees a secret.
import { verify } from 'node:crypto'
import type { Scheme } from './scheme.js'
import {
  decode,
  decodeAll,
  type Encoding,
  header,
  hmacClaim,
  unusable,
  valuesIn,
} from './signatures.js'

type Reader = Scheme['read']

/** One header that holds an HMAC of the body alone. The first of `names` that is present counts. */
export function bodyHmac(
  names: [string, ...string[]],
  algorithm: string,
  encoding: Encoding,
  prefix: string,
): Reader {
  return ({ headers }) => {
    const name = names.find((candidate) => headers[candidate] !== undefined) ?? names[0]
    const text = header(headers, name)
    const signature = text.startsWith(prefix) && decode(text.slice(prefix.length), encoding)
    return signature ? hmacClaim(algorithm, [signature]) : unusable(headers, name)
  }
}

/** One header that lists a timestamp and signatures, as Stripe's and Paddle's do. */
export function timedList(
  name: string,
  {
    separator,
    time,
    signature,
    joint,
  }: Record<'separator' | 'time' | 'signature' | 'joint', string>,
): Reader {
  return ({ headers }) => {
    const list = header(headers, name)
    const [timestamp, second] = valuesIn(list, separator, time)
    const signatures = decodeAll(valuesIn(list, separator, signature), 'hex')
    if (!timestamp || second !== undefined || signatures.length === 0)
      return unusable(headers, name)
    return hmacClaim('sha256', signatures, timestamp + joint, timestamp)
  }
}

export const slack: Reader = ({ headers }) => {
  const text = header(headers, 'x-slack-signature')
  const signature = text.startsWith('v0=') && decode(text.slice(3), 'hex')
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
  const timestamp = header(headers, `${brand}-timestamp`)
  if (!id || !timestamp) return unusable(headers, `${brand}-${id ? 'timestamp' : 'id'}`)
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
