import { types } from 'node:util'
import { OptionPath } from '#core/internal'
import { resolveSignOptions, type SignWebhookOptions } from './options.js'
import { schemeOf, type WebhookScheme } from './scheme.js'

/**
 * Returns the headers of a valid delivery of `body`, for an app's tests. It signs with the scheme's
 * first secret. A `discord` or `custom` scheme cannot sign, nor can one whose secret is a function.
 *
 * @example
 * const payload = JSON.stringify(event)
 * const headers = { 'content-type': 'application/json', ...signWebhook(scheme, payload) }
 * await app.inject({ method: 'POST', url: '/hooks/stripe', headers, payload })
 */
export function signWebhook(
  scheme: WebhookScheme,
  body: string | Uint8Array,
  options: SignWebhookOptions = {},
): Record<string, string> {
  const at = (argument: string): OptionPath => new OptionPath('signWebhook()', argument)
  const definition = schemeOf(scheme, at('scheme'))
  const cannotSign = (cause: string): never =>
    at('scheme').fail(`(${definition.name}) cannot sign, because ${cause}`)

  if ('verify' in definition) return cannotSign('a custom scheme only verifies')
  const { keys, sign } = definition
  if (!sign) return cannotSign('it has only a public key')
  const key = typeof keys === 'function' ? undefined : keys[0]
  if (!key) return cannotSign('its secret is a function. Sign with a scheme that has a fixed one')
  if (typeof body !== 'string' && !types.isUint8Array(body)) {
    at('body').fail('must be the string or the bytes that are sent, such as JSON.stringify(event)')
  }
  const { time, url } = resolveSignOptions(options, at('options'))
  return sign(key, { body: Buffer.from(body), time, url }, at('options'))
}
