import { randomUUID } from 'node:crypto'
import { EventEmitter, on } from 'node:events'
import { err, ok, type Result } from 'fastify-okapi'
import type { TaskError } from '../errors.js'
import { type NewTask, Progress, Task, type TaskChanges, type TaskFilter } from '../schemas.js'
import type { Database } from './database.js'
import type { Projects } from './projects.js'

const OF_TENANT = 'SELECT * FROM tasks WHERE tenantId = :tenantId'

export function taskStore(db: Database, projects: Projects) {
  /** Emits a project's id when one of its tasks is saved. Each open stream is a listener. */
  const saves = new EventEmitter().setMaxListeners(0)

  const find = (tenantId: string, id: string) =>
    db.first(Task, `${OF_TENANT} AND id = :id`, { tenantId, id })

  /** Inserts or updates a task. The value is `null` if the tenant has no such project. */
  function save(tenantId: string, task: Task): Result<Task | null, TaskError> {
    const project = projects.find(tenantId, task.projectId)
    if (!project) return ok(null)
    if (project.status === 'archived')
      return err({ type: 'ProjectArchived', projectId: project.id })

    db.run(
      `INSERT INTO tasks VALUES (:id, :tenantId, :projectId, :title, :status, :dueOn, :version)
       ON CONFLICT (id) DO UPDATE
       SET title = :title, status = :status, dueOn = :dueOn, version = :version`,
      { ...task, tenantId },
    )
    saves.emit(project.id)
    return ok(task)
  }

  const progress = (tenantId: string, projectId: string) =>
    db.one(
      Progress,
      `SELECT count(*) FILTER (WHERE status = 'done') AS done, count(*) AS total
       FROM tasks WHERE tenantId = :tenantId AND projectId = :projectId`,
      { tenantId, projectId },
    )

  return {
    find,

    list: (tenantId: string, projectId: string, { status, limit, offset }: TaskFilter) =>
      db.all(
        Task,
        `${OF_TENANT} AND projectId = :projectId AND status = coalesce(:status, status)
         ORDER BY rowid LIMIT :limit OFFSET :offset`,
        { tenantId, projectId, status: status ?? null, limit, offset },
      ),

    add: (tenantId: string, projectId: string, input: NewTask) =>
      save(tenantId, { ...input, id: randomUUID(), projectId, version: 1 }),

    update(tenantId: string, id: string, changes: TaskChanges): Result<Task | null, TaskError> {
      const task = find(tenantId, id)
      return task ? save(tenantId, { ...task, ...changes, version: task.version + 1 }) : ok(null)
    },

    /** Yields all of a tenant's tasks. It reads a page at a time, so memory stays constant. */
    *all(tenantId: string): Generator<Task> {
      const sql = `${OF_TENANT} AND id > :after ORDER BY id LIMIT 100`
      let after: string | undefined = ''
      while (after !== undefined) {
        const page: Task[] = db.all(Task, sql, { tenantId, after })
        yield* page
        after = page.at(-1)?.id
      }
    },

    /** Yields a project's progress at once, and again after each change, until the signal aborts. */
    async *watchProgress(tenantId: string, projectId: string, signal: AbortSignal) {
      const changes = on(saves, projectId, { signal })
      yield progress(tenantId, projectId)
      for await (const _change of changes) yield progress(tenantId, projectId)
    },
  }
}
