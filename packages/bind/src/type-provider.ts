import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifyTypeProvider } from 'fastify'
import type { JsonResponse, ZodOutput, ZodResponse, ZodSchema } from './response/response-types.js'

/**
 * Types a route's request parts and responses from its schemas: TypeBox, a Standard Schema, or
 * JSON Schema written inline or `as const` where `typebox` is installed. Any other is `unknown`.
 *
 * @example
 * const app = Fastify().withTypeProvider<BindTypeProvider>()
 */
export interface BindTypeProvider extends FastifyTypeProvider {
  readonly validator: TypeOf<this['schema']>
  readonly serializer: ResponseOf<this['schema']>
}

/** The type that a schema binds a request part to. Zod comes first, as it is cheaper to read so. */
export type TypeOf<Schema> = Schema extends ZodSchema
  ? Schema['_zod']['output']
  : unknown extends Schema
    ? unknown
    : Schema extends StandardSchemaV1
      ? NonNullable<Schema['~standard']['types']>['output']
      : Schema extends { content: infer Media extends Record<string, { schema: unknown }> }
        ? TypeOf<Media[keyof Media]['schema']>
        : JsonTypeOf<Schema>

/** The type that a handler may give for a response schema. */
type ResponseOf<Schema> = Schema extends ZodSchema
  ? ZodOutput<Schema> | ZodResponse<Schema>
  : unknown extends Schema
    ? unknown
    : Schema extends StandardSchemaV1
      ? NonNullable<Schema['~standard']['types']>['input']
      : Schema extends { content: infer Media extends Record<string, { schema: unknown }> }
        ? ResponseOf<Media[keyof Media]['schema']>
        : JsonResponse<JsonTypeOf<Schema>>

/** `static` is how `@sinclair/typebox` carries a type, and the `~` keys are those of `typebox`. */
type JsonTypeOf<Schema> = Schema extends { static: infer Type; params: unknown[] }
  ? Type
  : Schema extends { '~unsafe': infer Type }
    ? Type
    : Schema extends { '~kind': string }
      ? StaticOrUnknown<Schema>
      : IsConst<Schema> extends true
        ? StaticOrUnknown<WithoutUnsafe<Schema>>
        : unknown

/** In plain JSON Schema `typebox` overlooks `~unsafe`, and would take a `fileField` for a string. */
type WithoutUnsafe<Schema> = Schema extends { '~unsafe': unknown }
  ? Record<never, never>
  : { [Key in keyof Schema]: WithoutUnsafe<Schema[Key]> }

/** Without `as const`, `required` is a `string[]`, and a type read from that would be a guess. */
type IsConst<Schema> =
  (<T>() => T extends Pick<Schema, keyof Schema> ? 1 : 0) extends <
    T,
  >() => T extends Readonly<Schema> ? 1 : 0
    ? true
    : false

/** An import that cannot be resolved is `any`, which would turn off every check of the value. */
type StaticOrUnknown<Schema> = [unknown] extends [Static<Schema & {}>]
  ? unknown
  : Static<Schema & {}>

// biome-ignore lint/suspicious/noTsIgnore: there is an error only where the package is absent
/** @ts-ignore `typebox` is an optional peer. Only this form of comment is kept in a `.d.ts`. */
type Static<Schema extends {}> = import('typebox').Static<Schema>
