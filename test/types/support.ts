import type { Result, ResultAsync } from 'fastify-okapi'
import Type, { type Static } from 'typebox'

type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false

/** `typeOf(value).is<T>()` compiles only if the type is exactly `T`. `any` is not `unknown`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(
    ...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual, never]
  ): void
}

export const NewBook = Type.Object({ title: Type.String() })
export const Book = Type.Object({ id: Type.Integer(), title: Type.String() })
export type Book = Static<typeof Book>
export type BookError = { type: 'DuplicateIsbn'; isbn: string } | { type: 'DatabaseDown' }

export declare const book: Book
export declare const books: {
  find(id: number): Result<Book | null, BookError>
  findLater(id: number): ResultAsync<Book | null, BookError>
  findPromised(id: number): Promise<Result<Book | null, BookError>>
  add(book: Static<typeof NewBook>): ResultAsync<Book, BookError>
}
