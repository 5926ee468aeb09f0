import { created, defineRoutes, file, notFound } from 'fastify-okapi'
import * as z from 'zod'
import { tenantOf } from '../auth.js'
import { ATTACHMENT_TYPES, Attachment, ById, MAX_ATTACHMENT_BYTES, Upload } from '../schemas.js'
import type { Store } from '../store/index.js'

export default defineRoutes({}, async (app, { store }: { store: Store }) => {
  app.post(
    '/tasks/:id/attachments',
    {
      schema: { params: ById, body: Upload, response: { 201: Attachment } },
      // The limit covers the whole body, so it leaves room for the multipart headers.
      bodyLimit: MAX_ATTACHMENT_BYTES + 10_000,
      config: { bind: { uploads: 'disk' } },
    },
    async (request) => {
      const task = store.tasks.find(tenantOf(request), request.params.id)
      if (!task) return notFound()
      const attachment = await store.attachments.add(tenantOf(request), task.id, request.body.file)
      return created(`/attachments/${attachment.id}`, attachment)
    },
  )

  app.get(
    '/tasks/:id/attachments',
    { schema: { params: ById, response: { 200: z.array(Attachment) } } },
    (request) => {
      const task = store.tasks.find(tenantOf(request), request.params.id)
      return task ? store.attachments.list(tenantOf(request), task.id) : notFound()
    },
  )

  app.get(
    '/attachments/:id',
    { schema: { params: ById, produces: ATTACHMENT_TYPES, response: { 200: z.file() } } },
    (request) => {
      const attachment = store.attachments.find(tenantOf(request), request.params.id)
      if (!attachment) return notFound()
      const { id, type, name } = attachment
      return file(id, { root: store.attachments.folder, type, download: name || true })
    },
  )
})
