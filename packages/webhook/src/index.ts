export { verifyWebhook } from './hook.js'
export type { HmacWebhookOptions, VerifyWebhookOptions, WebhookSecret } from './options.js'
export type { WebhookScheme } from './scheme.js'
export { webhooks } from './webhooks.js'
