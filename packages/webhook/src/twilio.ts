import { isUtf8 } from 'node:buffer'
import { createHash, createHmac } from 'node:crypto'
import { decode } from './encoding.js'
import { header, unusable } from './headers.js'
import { isAmong } from './hmac.js'
import type { Reader } from './scheme.js'
import { signedUrls } from './twilio-urls.js'

const NAME = 'x-twilio-signature'

/** The type is not signed, so another charset must not change what the signed fields decode to. */
const FORM = /^application\/x-www-form-urlencoded\s*(?:;\s*charset="?utf-8"?)?$/i

/**
 * Nothing parts the URL from the fields in the signed text. A form that began with one of these could
 * hold the end of another URL, and so bring a delivery for `/sms/status` to `/sms` or `/`.
 */
const CONTINUES_URL = /^[/?&:]/

/** Twilio signs the URL that it called, with a form's fields, or with a hash of any other body. */
export function twilio(base: URL): Reader {
  const urlsOf = signedUrls(base)

  return ({ headers, originalUrl }) => {
    const signature = decode(header(headers, NAME), 'base64')
    if (!signature) return unusable(headers, NAME)
    // Auth tokens sign with SHA-1, and shared keys with SHA-256.
    const algorithm = signature.length === 32 ? 'sha256' : 'sha1'
    const bodyHash = bodyHashIn(originalUrl)
    const isForm = FORM.test(header(headers, 'content-type'))
    const isHandshake = header(headers, 'upgrade').toLowerCase() === 'websocket'
    const urls = urlsOf(originalUrl, isHandshake)
    return {
      isSignedBy(key, body) {
        const fields = signedFields(body, bodyHash, isForm)
        if (fields === undefined) return false
        const sign = (url: string): Buffer =>
          createHmac(algorithm, key).update(url).update(fields).digest()
        return urls.some((url) => isAmong(sign(url), [signature]))
      },
    }
  }
}

/** The name is decoded first, because the signature also passes for an escaped spelling of it. */
function bodyHashIn(url: string): string | undefined {
  const start = url.indexOf('?')
  if (start === -1) return undefined
  return new URLSearchParams(url.slice(start)).get('bodySHA256') ?? undefined
}

/** What follows the URL in the signed text, or `undefined` if the signature would not cover the body. */
function signedFields(
  body: Buffer,
  bodyHash: string | undefined,
  isForm: boolean,
): string | undefined {
  if (bodyHash !== undefined) {
    return createHash('sha256').update(body).digest('hex') === bodyHash ? '' : undefined
  }
  if (body.length === 0) return ''
  if (!isForm || !isUtf8(body)) return undefined
  const fields = sortedFields(body.toString())
  return CONTINUES_URL.test(fields) ? undefined : fields
}

/** Each name followed by its value, in order of name and then value. A repeated pair counts once. */
function sortedFields(form: string): string {
  const values = new Map<string, Set<string>>()
  // The `&` keeps a leading `?` from being dropped.
  for (const [name, value] of new URLSearchParams(`&${form}`)) {
    values.set(name, (values.get(name) ?? new Set<string>()).add(value))
  }
  let text = ''
  for (const name of [...values.keys()].sort()) {
    for (const value of [...(values.get(name) ?? [])].sort()) text += name + value
  }
  return text
}
