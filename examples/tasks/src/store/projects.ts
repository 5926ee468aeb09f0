import { randomUUID } from 'node:crypto'
import { err, ok, type Result } from 'fastify-okapi'
import type { ProjectError } from '../errors.js'
import { type NewProject, Project } from '../schemas.js'
import type { Database } from './database.js'
import type { Tenants } from './tenants.js'

const FREE_PROJECTS = 3
const OF_TENANT = 'SELECT * FROM projects WHERE tenantId = :tenantId'

export type Projects = ReturnType<typeof projectStore>

export function projectStore(db: Database, tenants: Tenants) {
  const find = (tenantId: string, id: string) =>
    db.first(Project, `${OF_TENANT} AND id = :id`, { tenantId, id })

  return {
    find,

    list: (tenantId: string) => db.all(Project, `${OF_TENANT} ORDER BY name`, { tenantId }),

    add(tenantId: string, { name }: NewProject): Result<Project, ProjectError> {
      const existing = db.first(Project, `${OF_TENANT} AND name = :name`, { tenantId, name })
      if (existing) return err({ type: 'NameTaken', name, existingId: existing.id })

      const { plan, activeProjects } = tenants.dashboard(tenantId)
      if (plan === 'free' && activeProjects >= FREE_PROJECTS) {
        return err({ type: 'PlanLimitReached', limit: FREE_PROJECTS })
      }

      const project: Project = { id: randomUUID(), name, status: 'active' }
      db.run('INSERT INTO projects VALUES (:id, :tenantId, :name, :status)', {
        ...project,
        tenantId,
      })
      return ok(project)
    },

    archive(tenantId: string, id: string) {
      const sql = "UPDATE projects SET status = 'archived' WHERE tenantId = :tenantId AND id = :id"
      db.run(sql, { tenantId, id })
      return find(tenantId, id)
    },
  }
}
