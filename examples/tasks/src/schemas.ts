import * as z from 'zod'

export const ById = z.object({ id: z.uuid() })

/** The database would cut text off at a NUL, and replace half of a surrogate pair. */
const isPrintable = (text: string) => !/[\p{Cc}\p{Cs}]/u.test(text)

const Name = z.string().trim().min(1).max(200).refine(isPrintable, 'must be printable text')

export const Plan = z.enum(['free', 'pro'])
export type Plan = z.infer<typeof Plan>

export const NewProject = z.object({ name: Name }).meta({ id: 'NewProject' })
export type NewProject = z.infer<typeof NewProject>

export const Project = z
  .object({ id: z.uuid(), name: z.string(), status: z.enum(['active', 'archived']) })
  .meta({ id: 'Project' })
export type Project = z.infer<typeof Project>

const TaskStatus = z.enum(['open', 'done'])

export const NewTask = z
  .object({
    title: Name,
    status: TaskStatus.default('open'),
    dueOn: z.iso.date().nullable().default(null),
  })
  .meta({ id: 'NewTask' })
export type NewTask = z.infer<typeof NewTask>

/** A PATCH gets no defaults, so a field that the client leaves out keeps its value. */
export const TaskChanges = NewTask.partial().meta({ id: 'TaskChanges' })
export type TaskChanges = z.infer<typeof TaskChanges>

export const Task = z
  .object({
    id: z.uuid(),
    projectId: z.uuid(),
    title: z.string(),
    status: TaskStatus,
    dueOn: z.iso.date().nullable(),
    version: z.int(),
  })
  .meta({ id: 'Task' })
export type Task = z.infer<typeof Task>

export const TaskFilter = z.object({
  status: TaskStatus.optional(),
  limit: z.int().min(1).max(100).default(50),
  offset: z.int().min(0).default(0),
})
export type TaskFilter = z.infer<typeof TaskFilter>

export const MAX_ATTACHMENT_BYTES = 20_000_000
export const ATTACHMENT_TYPES = ['application/pdf', 'image/png', 'image/jpeg']

export const Upload = z.object({
  file: z
    .file()
    .max(MAX_ATTACHMENT_BYTES)
    .mime(ATTACHMENT_TYPES)
    .refine((file) => isPrintable(file.name), 'must have a printable name'),
})

export const Attachment = z
  .object({ id: z.uuid(), name: z.string(), type: z.string(), size: z.int() })
  .meta({ id: 'Attachment' })
export type Attachment = z.infer<typeof Attachment>

export const Progress = z.object({ done: z.int(), total: z.int() }).meta({ id: 'Progress' })
export type Progress = z.infer<typeof Progress>

export const Dashboard = z
  .object({ plan: Plan, activeProjects: z.int(), openTasks: z.int(), doneTasks: z.int() })
  .meta({ id: 'Dashboard' })
export type Dashboard = z.infer<typeof Dashboard>
