// The types that a handler may give for a response schema.

/** A decimal of decimal.js, big.js, bignumber.js or Prisma. */
interface Decimal {
  toFixed(): string
  toJSON(): string
}

type Text = string | Date | bigint | Decimal

type Numeric = number | bigint | Decimal

/** Widens a JSON Schema's type by the values that are converted to it. A literal stays exact. */
export type JsonResponse<T> = unknown extends T
  ? T
  : T extends string
    ? string extends T
      ? Text
      : T
    : T extends number
      ? number extends T
        ? Numeric
        : T
      : T extends readonly unknown[]
        ? T[number][] extends T
          ? JsonList<T[number]>
          : { [Index in keyof T]: JsonResponse<T[Index]> }
        : T extends Date | Blob | Uint8Array | ((...args: never) => unknown)
          ? T
          : T extends object
            ? { [Key in keyof T]: JsonResponse<T[Key]> } | JsonMap<T>
            : T

type JsonList<Item> = readonly JsonResponse<Item>[] | ReadonlySet<JsonResponse<Item>>

type JsonMap<T> = string extends keyof T ? ReadonlyMap<string, JsonResponse<T[keyof T]>> : never

/**
 * What a Zod schema takes in a response: its input, but a codec's output. The schema is traversed,
 * because `input | output` would allow a transform's output, and no mix of codecs and transforms.
 */
export type ZodResponse<Schema> = Schema extends ZodObjectSchema
  ? ZodObject<Schema['_zod']['def']['shape']> & Catchall<Schema['_zod']['config']['in']>
  : Schema extends ZodSchema
    ? ZodOther<Schema['_zod']['def'], Schema>
    : never

interface ZodObjectSchema {
  _zod: { def: { shape: unknown }; config: { in: unknown } }
}

type ZodOther<Definition, Schema> = Definition extends { type: 'string' | 'number' }
  ? JsonResponse<Side<Schema, 'input'>>
  : Definition extends { type: 'array'; element: infer Item }
    ? readonly ZodResponse<Item>[] | ReadonlySet<ZodResponse<Item>>
    : Definition extends { innerType: infer Inner; type: infer Kind }
      ? Wrapped<Kind, Inner, Schema>
      : Definition extends { type: 'union'; options: readonly (infer Option)[] }
        ? ZodResponse<Option>
        : Definition extends { type: 'pipe'; in: infer First }
          ? Definition extends { reverseTransform: object }
            ? Codec<Side<Schema, 'input'>, Side<Schema, 'output'>>
            : ZodResponse<First>
          : ZodCollection<Definition, Schema>

type ZodCollection<Definition, Schema> = Definition extends {
  type: 'record'
  valueType: infer Member
}
  ? ZodRecord<Side<Schema, 'input'>, Member>
  : Definition extends { type: 'tuple'; items: infer Items }
    ? ZodTuple<Side<Schema, 'input'>, Items, Definition>
    : Definition extends { type: 'intersection'; left: infer Left; right: infer Right }
      ? ZodResponse<Left> & ZodResponse<Right>
      : Definition extends { type: 'lazy'; getter(): infer Inner }
        ? ZodResponse<Inner>
        : Definition extends { type: 'set'; valueType: infer Member }
          ? ReadonlySet<ZodResponse<Member>>
          : Definition extends { type: 'map'; keyType: infer Key; valueType: infer Member }
            ? ReadonlyMap<ZodResponse<Key>, ZodResponse<Member>>
            : Side<Schema, 'input'>

type Side<Schema, Name extends 'input' | 'output'> = Schema extends {
  _zod: Record<Name, infer Type>
}
  ? Type
  : never

type Wrapped<Kind, Inner, Schema> = Kind extends 'optional' | 'default' | 'prefault'
  ? ZodResponse<Inner> | undefined
  : Kind extends 'nullable'
    ? ZodResponse<Inner> | null
    : Kind extends 'nonoptional'
      ? Exclude<ZodResponse<Inner>, undefined>
      : Kind extends 'readonly'
        ? ZodResponse<Inner>
        : ZodResponse<Inner> | Side<Schema, 'input'>

/** The input is allowed only where it cannot be taken for an output. */
type Codec<Input, Output> = Output | Exclude<Input, Primitive<Output>>

type Primitive<T> = T extends string ? string : T extends number ? number : never

type OptionalField = { _zod: { optin: 'optional' | 'defaulted' } }

type ZodObject<Shape> = {
  [Key in keyof Shape as Shape[Key] extends OptionalField ? never : Key]: ZodResponse<Shape[Key]>
} & {
  [Key in keyof Shape as Shape[Key] extends OptionalField ? Key : never]?: ZodResponse<Shape[Key]>
}

type Catchall<Rest> = string extends keyof Rest ? Rest : unknown

type ZodRecord<Input, Member> =
  | { [Key in keyof Input]: ZodResponse<Member> }
  | (string extends keyof Input ? ReadonlyMap<string, ZodResponse<Member>> : never)

type ZodTuple<Input, Items, Definition> = {
  [Index in keyof Input]: ZodResponse<
    Index extends keyof Items & string ? Items[Index] : Definition[keyof Definition & 'rest']
  >
}

/**
 * A schema's output, if that is also a valid response. Most handlers return exactly this type, and
 * the compiler then accepts it without comparing any fields.
 */
export type ZodOutput<Schema extends ZodSchema> =
  false extends TakesOutput<Schema> ? never : Schema['_zod']['output']

export interface ZodSchema {
  _zod: { def: unknown; output: unknown }
}

/** Includes `false` unless every part is known to take its own output. `Depth` ends a recursion. */
type TakesOutput<Schema, Depth extends number = 0> = Schema extends ZodSchema
  ? Depth extends 6
    ? false
    : PartsTakeOutput<Schema['_zod']['def'], [1, 2, 3, 4, 5, 6][Depth]>
  : false

type PartsTakeOutput<Definition, Depth extends number> = Definition extends { shape: object }
  ? TakesOutput<Definition['shape'][keyof Definition['shape']], Depth>
  : Definition extends { type: 'string' | 'number' | 'boolean' | 'enum' | 'literal' | 'date' }
    ? true
    : Definition extends { element: infer Item }
      ? TakesOutput<Item, Depth>
      : Definition extends { type: 'optional' | 'nullable' | 'default'; innerType: infer Inner }
        ? TakesOutput<Inner, Depth>
        : false
