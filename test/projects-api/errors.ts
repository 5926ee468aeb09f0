import { defineErrors } from 'fastify-okapi'
import * as z from 'zod'
import type { ProjectError } from './model.js'

export const errors = defineErrors<ProjectError>({
  NameTaken: {
    status: 409,
    detail: (e) => `${e.name} is taken`,
    data: z.object({ existingId: z.int() }),
  },
  Archived: 410,
})
