import * as z from 'zod'
import { Dashboard, type Plan } from '../schemas.js'
import type { Database } from './database.js'

const Tenant = z.object({ id: z.string() })

export type Tenants = ReturnType<typeof tenantStore>

export function tenantStore(db: Database) {
  return {
    /** Links a tenant to its Stripe customer. A tenant without a link is on the free plan. */
    link(id: string, stripeCustomer: string) {
      db.run(
        `INSERT INTO tenants (id, stripeCustomer) VALUES (:id, :stripeCustomer)
         ON CONFLICT (id) DO UPDATE SET stripeCustomer = :stripeCustomer`,
        { id, stripeCustomer },
      )
    },

    findByCustomer: (customer: string) =>
      db.first(Tenant, 'SELECT id FROM tenants WHERE stripeCustomer = :customer', { customer }),

    /** Stripe may deliver events out of order, so a change older than the last one is ignored. */
    setPlan(id: string, plan: Plan, changedAt: number) {
      db.run(
        `UPDATE tenants SET plan = :plan, planChangedAt = :changedAt
         WHERE id = :id AND planChangedAt <= :changedAt`,
        { id, plan, changedAt },
      )
    },

    dashboard: (tenantId: string) =>
      db.one(
        Dashboard,
        `SELECT
           coalesce((SELECT plan FROM tenants WHERE id = :tenantId), 'free') AS plan,
           (SELECT count(*) FROM projects WHERE tenantId = :tenantId AND status = 'active')
             AS activeProjects,
           count(*) FILTER (WHERE status = 'open') AS openTasks,
           count(*) FILTER (WHERE status = 'done') AS doneTasks
         FROM tasks WHERE tenantId = :tenantId`,
        { tenantId },
      ),
  }
}
