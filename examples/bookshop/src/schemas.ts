import { fileField } from 'fastify-okapi'
import Type, { type Static, type TStringOptions } from 'typebox'
import { COVER_TYPES } from './covers.js'

const Id = Type.Integer({ minimum: 1 })
const Price = Type.Number({ minimum: 0, maximum: 10_000, multipleOf: 0.01 })

/** SQLite would cut text off at a NUL, and cannot store half of a surrogate pair. */
const Line = (options: TStringOptions) =>
  Type.Refine(
    Type.String(options),
    (text) => !/[\p{Cc}\p{Cs}]/u.test(text),
    () => 'must be one line of printable text',
  )

const details = {
  isbn: Type.Refine(
    Type.String({ description: '13 digits, without hyphens' }),
    (isbn) => /^97[89]\d{10}$/.test(isbn),
    () => 'must be 13 digits that start with 978 or 979',
  ),
  title: Line({ minLength: 1, maxLength: 200 }),
  author: Line({ minLength: 1, maxLength: 100 }),
  price: Price,
}

export const Book = Type.Object({ id: Id, ...details, stock: Type.Integer() })

/** A client may send back a book as it got it: `readOnly` fields are removed, not refused. */
export const BookDetails = Type.Object(
  {
    ...details,
    id: Type.Optional(Type.Integer({ readOnly: true })),
    stock: Type.Optional(Type.Integer({ readOnly: true })),
  },
  { additionalProperties: false },
)

export const BookParams = Type.Object({ id: Id })

export const BookFilter = Type.Object({
  author: Type.Optional(Line({ maxLength: 100, description: 'A part of the name' })),
  maxPrice: Type.Optional(Type.Number({ minimum: 0 })),
  page: Type.Integer({ minimum: 1, maximum: 1_000_000, default: 1 }),
  pageSize: Type.Integer({ minimum: 1, maximum: 100, default: 20 }),
})

export const BookPage = Type.Object({
  books: Type.Array(Book),
  page: Type.Integer(),
  pageSize: Type.Integer(),
  total: Type.Integer(),
})

export const StockUpdate = Type.Object(
  { stock: Type.Integer({ minimum: 0, maximum: 1_000_000 }) },
  { additionalProperties: false },
)

export const MAX_COVER_BYTES = 2_000_000

export const CoverParams = Type.Object({ name: Type.String() })

export const CoverUpload = Type.Object({
  cover: fileField({ maxBytes: MAX_COVER_BYTES, types: COVER_TYPES }),
})

export type Book = Static<typeof Book>
export type BookDetails = Static<typeof BookDetails>
export type BookFilter = Static<typeof BookFilter>
export type BookPage = Static<typeof BookPage>
export type BookParams = Static<typeof BookParams>
