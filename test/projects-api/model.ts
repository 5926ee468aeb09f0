import { err, ok, type Result } from 'fastify-okapi'
import * as z from 'zod'

export type User = { tenantId: string }

export type ProjectError =
  { type: 'NameTaken'; name: string; existingId: number } | { type: 'Archived' }

export const Filter = z.object({ name: z.string().optional() })
export const NewProject = z.object({ name: z.string().min(1) })
export const Project = NewProject.extend({ id: z.int() }).meta({ id: 'Project' })

type Row = z.output<typeof Project> & User

export class Db {
  readonly #rows: Row[] = []

  projects(tenantId: string, { name }: z.output<typeof Filter>): Result<Row[], ProjectError> {
    const own = this.#rows.filter((row) => row.tenantId === tenantId)
    return ok(own.filter((row) => name === undefined || row.name === name))
  }

  add(tenantId: string, { name }: z.output<typeof NewProject>): Result<Row, ProjectError> {
    return this.projects(tenantId, { name }).andThen(([existing]) => {
      if (existing) return err({ type: 'NameTaken' as const, name, existingId: existing.id })
      const row = { id: this.#rows.length + 1, name, tenantId }
      this.#rows.push(row)
      return ok(row)
    })
  }
}
