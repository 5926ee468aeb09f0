import { check, Setting } from '#core/internal'
import { bodyHmac, discord, slack, standardWebhooks, timedList } from './formats.js'
import { base64Key, ed25519Key, keysOf, type ToKey, textKey } from './keys.js'
import {
  type HmacWebhookOptions,
  hashName,
  publicUrl,
  schemeOptions,
  unchecked,
  type WebhookSecret,
} from './options.js'
import { kScheme, type Scheme, type WebhookScheme } from './scheme.js'
import { twilio } from './twilio.js'

type WithSecret = (options: { secret: WebhookSecret }) => WebhookScheme

interface Webhooks {
  /** GitHub's `X-Hub-Signature-256`. Its deliveries can be 25 MB, so mind the route's `bodyLimit`. */
  github: WithSecret
  /** Stripe's `Stripe-Signature`. The secret is the endpoint's, starting with `whsec_`. */
  stripe: WithSecret
  /** Slack's `X-Slack-Signature`. The secret is the app's signing secret. */
  slack: WithSecret
  /** Shopify's `X-Shopify-Hmac-Sha256`. The secret is the app's client secret. */
  shopify: WithSecret
  /** Standard Webhooks and Svix, with symmetric signatures. The secret starts with `whsec_`. */
  standardWebhooks: WithSecret
  /** Paddle Billing's `Paddle-Signature`. The secret is the destination's secret key. */
  paddle: WithSecret
  /** Twilio's `X-Twilio-Signature`. `baseUrl` is the public URL up to the request's path. */
  twilio(options: { secret: WebhookSecret; baseUrl: string }): WebhookScheme
  /** Discord's Ed25519 signature. `publicKey` is the application's, in hex. */
  discord(options: { publicKey: WebhookSecret }): WebhookScheme
  /** Any provider that puts an HMAC of the body in one header. */
  hmac(options: HmacWebhookOptions): WebhookScheme
}

const optionsOf = (name: string): Setting => new Setting(`webhooks.${name}()`, 'options')

function scheme(name: string, keys: Scheme['keys'], read: Scheme['read']): WebhookScheme {
  return Object.freeze({ [kScheme]: { name, keys, read } })
}

/** A scheme whose only option is its key. */
function keyed(
  name: string,
  read: Scheme['read'],
  toKey: ToKey = textKey,
  option: string = 'secret',
): (options: object) => WebhookScheme {
  return (options) => {
    const at = optionsOf(name)
    const given = schemeOptions<Record<string, unknown>>({ [option]: unchecked })(options, at)
    return scheme(name, keysOf(given[option], toKey, at.child(option)), read)
  }
}

const twilioOptions = schemeOptions<{ secret: unknown; baseUrl: unknown }>({
  secret: unchecked,
  baseUrl: unchecked,
})

const hmacOptions = schemeOptions<Omit<HmacWebhookOptions, 'secret'> & { secret: unknown }>({
  secret: unchecked,
  header: check.headerName,
  algorithm: hashName,
  encoding: check.oneOf('hex', 'base64', 'base64url'),
  prefix: check.is('a string', (value) => typeof value === 'string'),
})

/**
 * The signature schemes, for `verifyWebhook`.
 *
 * @example
 * verifyWebhook(webhooks.stripe({ secret: [current, previous] }))
 */
export const webhooks: Readonly<Webhooks> = Object.freeze<Webhooks>({
  github: keyed('github', bodyHmac(['x-hub-signature-256'], 'sha256', 'hex', 'sha256=')),
  stripe: keyed(
    'stripe',
    timedList('stripe-signature', { separator: ',', time: 't=', signature: 'v1=', joint: '.' }),
  ),
  slack: keyed('slack', slack),
  shopify: keyed(
    'shopify',
    bodyHmac(['x-shopify-hmac-sha256', 'shopify-hmac-sha256'], 'sha256', 'base64', ''),
  ),
  standardWebhooks: keyed('standardWebhooks', standardWebhooks, base64Key),
  paddle: keyed(
    'paddle',
    timedList('paddle-signature', { separator: ';', time: 'ts=', signature: 'h1=', joint: ':' }),
  ),
  discord: keyed('discord', discord, ed25519Key, 'publicKey'),

  twilio(options) {
    const at = optionsOf('twilio')
    const { secret, baseUrl } = twilioOptions(options, at)
    const read = twilio(publicUrl(baseUrl, at.child('baseUrl')))
    return scheme('twilio', keysOf(secret, textKey, at.child('secret')), read)
  },

  hmac(options) {
    const at = optionsOf('hmac')
    const {
      secret,
      header,
      algorithm = 'sha256',
      encoding = 'hex',
      prefix = '',
    } = hmacOptions(options, at)
    const name = check.headerName(header, at.child('header')).toLowerCase()
    const read = bodyHmac([name], algorithm, encoding, prefix)
    return scheme('hmac', keysOf(secret, textKey, at.child('secret')), read)
  },
})
