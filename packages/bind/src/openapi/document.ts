import type { JsonObject } from '../json-value.js'

// The parts of an OpenAPI document that `transformOpenApi` reads or writes.

export interface MediaType {
  schema?: unknown
  encoding?: Record<string, object>
}

export type Content = Record<string, MediaType>

export interface Parameter {
  in: string
  name: string
  required?: boolean
  description?: unknown
  schema?: unknown
  content?: Content
  style?: unknown
  explode?: unknown
}

export interface Response {
  description: string
  headers?: JsonObject
  content?: Content
}

export interface Operation {
  parameters?: Parameter[]
  requestBody?: { required?: boolean; content: Content }
  responses?: Record<string, Response>
}

export interface Document {
  openapi?: string
  paths?: Record<string, JsonObject>
  components?: { schemas?: JsonObject }
}
