import { defineRoutes, noContent, verifyWebhook, webhooks } from 'fastify-okapi'
import * as z from 'zod'
import { dashboardTag } from './cache-tags.js'
import type { Store } from './store/index.js'

const StripeEvent = z.object({
  type: z.string(),
  created: z.int(),
  data: z.object({
    object: z.object({ customer: z.string().nullish(), status: z.string().nullish() }),
  }),
})

type Options = { store: Store; secret: string }

/** Sets a tenant's plan from its subscription. Stripe sends a signature instead of a token. */
export default defineRoutes({}, async (app, { store, secret }: Options) => {
  app.addHook('onRequest', verifyWebhook(webhooks.stripe({ secret })))

  const schema = { security: [], body: StripeEvent, response: { 204: z.void() } }

  app.post('/webhooks/stripe', { schema }, async ({ body }) => {
    const { customer, status } = body.data.object
    const tenant = customer && store.tenants.findByCustomer(customer)

    if (tenant && body.type.startsWith('customer.subscription.')) {
      const isPaying = status === 'active' || status === 'trialing'
      store.tenants.setPlan(tenant.id, isPaying ? 'pro' : 'free', body.created)
      await app.outputCache.invalidate(dashboardTag(tenant.id))
    }
    // Stripe retries a delivery that fails, so other events are acknowledged too.
    return noContent()
  })
})
