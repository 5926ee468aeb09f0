import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { attachmentStore } from './attachments.js'
import { openDatabase } from './database.js'
import { projectStore } from './projects.js'
import { taskStore } from './tasks.js'
import { tenantStore } from './tenants.js'

export type Store = ReturnType<typeof openStore>

/** Opens the data in a folder. Each query of projects, tasks or attachments names its tenant. */
export function openStore(folder: string) {
  const files = join(folder, 'attachments')
  mkdirSync(files, { recursive: true })

  const db = openDatabase(join(folder, 'tasks.db'))
  const tenants = tenantStore(db)
  const projects = projectStore(db, tenants)
  const tasks = taskStore(db, projects)
  return { tenants, projects, tasks, attachments: attachmentStore(db, files), close: db.close }
}
