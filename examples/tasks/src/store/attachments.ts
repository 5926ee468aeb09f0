import { randomUUID } from 'node:crypto'
import { rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Attachment } from '../schemas.js'
import type { Database } from './database.js'

const OF_TENANT = 'SELECT * FROM attachments WHERE tenantId = :tenantId'

/** Keeps each file in `folder` under its id. The name that the client gave is never a path. */
export function attachmentStore(db: Database, folder: string) {
  return {
    folder,

    find: (tenantId: string, id: string) =>
      db.first(Attachment, `${OF_TENANT} AND id = :id`, { tenantId, id }),

    list: (tenantId: string, taskId: string) =>
      db.all(Attachment, `${OF_TENANT} AND taskId = :taskId ORDER BY rowid`, { tenantId, taskId }),

    async add(tenantId: string, taskId: string, file: File): Promise<Attachment> {
      const attachment = { id: randomUUID(), name: file.name, type: file.type, size: file.size }
      const path = join(folder, attachment.id)
      try {
        await writeFile(path, file.stream(), { flush: true })
        const sql = 'INSERT INTO attachments VALUES (:id, :tenantId, :taskId, :name, :type, :size)'
        db.run(sql, { ...attachment, tenantId, taskId })
        return attachment
      } catch (error) {
        await rm(path, { force: true })
        throw error
      }
    },
  }
}
