import { OptionPath } from '#core/internal'
import { hmacFormat } from './hmac.js'
import { base64Key, ed25519Key, keysOf, plainKey, type ToKey } from './keys.js'
import {
  type CustomWebhookOptions,
  type HmacWebhookOptions,
  resolveCustomOptions,
  resolveHmacOptions,
  resolveTwilioOptions,
  soleOption,
  type WebhookSecret,
} from './options.js'
import { discord, github, paddle, shopify, slack, standardWebhooks, stripe } from './providers.js'
import { defineScheme, type SignatureFormat, type WebhookScheme } from './scheme.js'
import { twilio } from './twilio.js'

type WithSecret = (options: { secret: WebhookSecret }) => WebhookScheme

interface Webhooks {
  /** GitHub's `X-Hub-Signature-256`. Its deliveries can be 25 MB, so check the route's `bodyLimit`. */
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
  /**
   * Twilio's `X-Twilio-Signature`. `baseUrl` is the public URL up to the request's path, with
   * `https:` for a WebSocket too.
   */
  twilio(options: { secret: WebhookSecret; baseUrl: string }): WebhookScheme
  /** Discord's Ed25519 signature. `publicKey` is the application's, in hex or as bytes. */
  discord(options: { publicKey: WebhookSecret }): WebhookScheme
  /** Any provider that puts an HMAC of the body, with or without a timestamp, in one header. */
  hmac(options: HmacWebhookOptions): WebhookScheme
  /** Any other provider. Your `verify` gets the request and the bytes, and only `true` passes. */
  custom(options: CustomWebhookOptions): WebhookScheme
}

const optionsPath = (name: string): OptionPath => new OptionPath(`webhooks.${name}()`, 'options')

/** Returns the factory of a scheme whose only option is its key. */
function keyOnlyScheme(
  name: string,
  format: SignatureFormat,
  toKey: ToKey = plainKey,
  option: string = 'secret',
): (options: object) => WebhookScheme {
  return (options) => {
    const at = optionsPath(name)
    const secret = soleOption(option, options, at)
    return defineScheme({ name, keys: keysOf(secret, toKey, at.child(option)), ...format })
  }
}

/**
 * The signature schemes, for `verifyWebhook` and `signWebhook`.
 *
 * @example
 * verifyWebhook(webhooks.stripe({ secret: [current, previous] }))
 */
export const webhooks: Readonly<Webhooks> = Object.freeze<Webhooks>({
  github: keyOnlyScheme('github', github),
  stripe: keyOnlyScheme('stripe', stripe),
  slack: keyOnlyScheme('slack', slack),
  shopify: keyOnlyScheme('shopify', shopify),
  standardWebhooks: keyOnlyScheme('standardWebhooks', standardWebhooks, base64Key),
  paddle: keyOnlyScheme('paddle', paddle),
  discord: keyOnlyScheme('discord', discord, ed25519Key, 'publicKey'),

  twilio(options) {
    const at = optionsPath('twilio')
    const { secret, baseUrl } = resolveTwilioOptions(options, at)
    const keys = keysOf(secret, plainKey, at.child('secret'))
    return defineScheme({ name: 'twilio', keys, ...twilio(baseUrl) })
  },

  hmac(options) {
    const at = optionsPath('hmac')
    const settings = resolveHmacOptions(options, at)
    const keys = keysOf(settings.secret, plainKey, at.child('secret'))
    return defineScheme({ name: 'hmac', keys, ...hmacFormat(settings) })
  },

  custom: (options) => defineScheme(resolveCustomOptions(options, optionsPath('custom'))),
})
