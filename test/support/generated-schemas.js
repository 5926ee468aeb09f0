// Generates models. A model has the same schema for each library, and an arbitrary of its values.
import fc from 'fast-check'
import Type from 'typebox'
import * as z from 'zod'

export const LIBRARIES = ['json', 'typebox', 'zod']

/** Texts of some characters, between two letters so that no client or parser trims them. */
export const textsOf = (characters) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength: 4 }).map((text) => `a${text}z`)

const scalar = (json, typebox, zod, values) => ({ kind: 'scalar', json, typebox, zod, values })

export function scalars(texts) {
  const colours = ['red', 'Green']
  const days = fc.integer({ min: 10, max: 28 }).map((day) => `2031-05-${day}`)
  const text = scalar({ type: 'string' }, Type.String(), z.string(), texts)
  return fc.constantFrom(
    text,
    text,
    scalar({ type: 'integer' }, Type.Integer(), z.int(), fc.integer()),
    scalar({ type: 'boolean' }, Type.Boolean(), z.boolean(), fc.boolean()),
    scalar(
      { type: 'string', enum: colours },
      Type.Enum(colours),
      z.enum(colours),
      fc.constantFrom(...colours),
    ),
    scalar({ type: 'string', format: 'date' }, Type.String({ format: 'date' }), z.iso.date(), days),
  )
}

export const decimal = scalar(
  { type: 'number' },
  Type.Number(),
  z.number(),
  fc.integer().map((n) => n / 8),
)

export function listOf(item, minLength = 1) {
  return {
    kind: 'list',
    json: { type: 'array', items: item.json },
    typebox: Type.Array(item.typebox),
    zod: z.array(item.zod),
    values: fc.array(item.values, { minLength, maxLength: 3 }),
  }
}

export function nullable(model) {
  return {
    kind: model.kind,
    json: { anyOf: [model.json, { type: 'null' }] },
    typebox: Type.Union([model.typebox, Type.Null()]),
    zod: model.zod.nullable(),
    values: fc.option(model.values),
  }
}

/** The first property is required, and the others are optional. */
export function objectOf(members) {
  const [required] = Object.keys(members)
  const each = (read, optional = (schema) => schema) =>
    Object.fromEntries(
      Object.entries(members).map(([name, model]) => [
        name,
        name === required ? read(model) : optional(read(model)),
      ]),
    )
  return {
    kind: 'object',
    json: { type: 'object', properties: each(({ json }) => json), required: [required] },
    typebox: Type.Object(each(({ typebox }) => typebox, Type.Optional)),
    zod: z.object(each(({ zod }) => zod, z.optional)),
    values: fc.record(
      each(({ values }) => values),
      { requiredKeys: [required], noNullPrototype: true },
    ),
  }
}

export function annotated(model, keywords) {
  const { json, typebox, zod } = model
  return {
    ...model,
    json: { ...json, ...keywords },
    typebox: Type.With(typebox, keywords),
    zod: zod.meta(keywords),
  }
}

/** Any JSON value's model, at most `depth` containers deep. */
export function jsonModels(texts, depth) {
  const leaves = fc.oneof(scalars(texts), fc.constant(decimal))
  if (depth === 0) return leaves
  const inner = jsonModels(texts, depth - 1)
  return fc.oneof(
    leaves,
    inner.map(nullable),
    inner.map((item) => listOf(item, 0)),
    fc.record({ x: inner, y: inner }).map(objectOf),
  )
}
