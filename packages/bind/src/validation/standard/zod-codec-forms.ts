import type { StandardSchemaV1 } from '@standard-schema/spec'
import { asRecord } from '#core/internal'
import type { Schema } from '../../schema/schema.js'

/** The keywords that describe a codec itself, and so hold for both of its sides. */
const ANNOTATIONS = /^(?:id|title|description|deprecated|examples?|writeOnly|x-.*)$/

/**
 * A response has each Zod codec in its input form, but Zod describes the output form there. This
 * corrects one conversion to JSON Schema.
 */
export class CodecForms {
  readonly #inputOf: (schema: StandardSchemaV1) => Schema
  readonly #definitions = {}

  constructor(inputOf: (schema: StandardSchemaV1) => Schema) {
    this.#inputOf = inputOf
  }

  /** Replaces the keywords of `jsonSchema`, in place, if `definition` is that of a codec. */
  rewrite(definition: { in?: StandardSchemaV1 }, jsonSchema: Schema): void {
    if (!definition.in || !asRecord(definition).reverseTransform) return
    const { $schema: _dialect, $defs, ...input } = this.#inputOf(definition.in)
    for (const keyword of Object.keys(jsonSchema)) {
      if (!ANNOTATIONS.test(keyword)) delete jsonSchema[keyword]
    }
    Object.assign(jsonSchema, { ...input, ...jsonSchema })
    Object.assign(this.#definitions, $defs)
  }

  /** Adds the named schemas that the input forms refer to. */
  complete(root: Schema): Schema {
    if (Object.keys(this.#definitions).length === 0) return root
    return { ...root, $defs: { ...this.#definitions, ...asRecord(root.$defs) } }
  }
}
