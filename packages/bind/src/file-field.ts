import { check, OptionPath } from '#core/internal'
import { FILE, NO_COERCION, ZOD_FILE } from './schema/schema.js'
import type { Shape } from './schema/shape.js'

/** The rules for one uploaded file. */
export interface FileFieldOptions {
  /** The largest size in bytes. Default: whatever fits in the route's `bodyLimit`. */
  maxBytes?: number
  /**
   * Media types such as `'application/pdf'` or `'image/*'`, checked against the content. A text
   * format passes by its declared type or file extension. A wildcard never admits SVG or HTML.
   * Default: any.
   */
  types?: readonly string[]
  /** For the OpenAPI document. */
  description?: string
}

/** A JSON Schema that TypeBox types as a `File`. */
export interface FileFieldSchema {
  readonly type: 'string'
  readonly format: 'binary'
  /** Carries the type only. */
  readonly '~unsafe': File
}

const mediaRange = check.is(
  "a media type in lower case, such as 'image/png' or 'image/*'",
  (value): value is string =>
    typeof value === 'string' && /^(?:\*\/\*|[a-z]+\/(?:\*|[a-z\d.+_-]+))$/.test(value),
)

const readOptions = check.options<FileFieldOptions>({
  maxBytes: check.integer(0),
  types: (value, at) => {
    const types = check.listOf(mediaRange)(value, at)
    return types.length > 0 ? types : at.fail('must name at least one media type')
  },
  description: check.text,
})

/**
 * The schema of a file in a multipart form. It is bound to a web `File`.
 *
 * @example
 * Type.Object({ cover: fileField({ maxBytes: 500_000, types: ['image/*'] }) })
 */
export function fileField(options: FileFieldOptions = {}): FileFieldSchema {
  const { description, ...rules } = readOptions(options, new OptionPath('fileField()', 'options'))
  const schema = {
    type: 'string',
    format: 'binary',
    [FILE]: rules,
    ...(description && { description }),
  }
  // `~unsafe` exists in the type alone.
  return schema as unknown as FileFieldSchema
}

/** Tells whether a schema has an upload, as a `fileField` or as a `z.file()`. */
export function hasFileField({ registry, roots }: Shape): boolean {
  return [...registry.reachable(roots)].some((schema) => schema[FILE])
}

/** Tells whether a schema has a `fileField`. A `z.file()` also takes the files of another parser. */
export function needsUploadParser({ registry, roots }: Shape): boolean {
  return registry.reaches(roots, (schema) => FILE in schema && !schema[ZOD_FILE])
}

/** Tells whether a value can only be an upload, and not also a text or `null`. */
export function isOnlyFile(shape: Shape): boolean {
  return shape.keyword(FILE) !== undefined && shape.keyword(NO_COERCION) === undefined
}
