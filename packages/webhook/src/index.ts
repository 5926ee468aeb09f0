export { verifyWebhook } from './hook.js'
export type {
  CustomWebhookOptions,
  HmacWebhookOptions,
  SignWebhookOptions,
  VerifyWebhookOptions,
  WebhookSecret,
} from './options.js'
export type { WebhookScheme } from './scheme.js'
export { signWebhook } from './sign.js'
export { webhooks } from './webhooks.js'
