import { defineErrors } from 'fastify-okapi'
import * as z from 'zod'

export type ProjectError =
  | { type: 'NameTaken'; name: string; existingId: string }
  | { type: 'PlanLimitReached'; limit: number }

export const projectErrors = defineErrors<ProjectError>({
  NameTaken: {
    status: 409,
    detail: (error) => `There is already a project named ${error.name}`,
    data: z.object({ existingId: z.uuid() }),
  },
  PlanLimitReached: {
    status: 402,
    detail: (error) => `The free plan allows ${error.limit} active projects`,
    data: z.object({ limit: z.int() }),
  },
})

export type TaskError = { type: 'ProjectArchived'; projectId: string }

export const taskErrors = defineErrors<TaskError>({
  ProjectArchived: {
    status: 409,
    detail: 'The tasks of an archived project cannot change',
    data: z.object({ projectId: z.uuid() }),
  },
})
