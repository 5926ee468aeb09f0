import { conflict, defineErrors } from 'fastify-okapi'
import type { BookError } from './books.js'

/** What each of the repository's errors means in HTTP. Leaving one out is a compile error. */
export const errors = defineErrors<BookError>({
  NoSuchBook: 404,
  DuplicateIsbn: ({ isbn }) =>
    conflict(`ISBN ${isbn} is already listed`, { code: 'DuplicateIsbn' }),
  DatabaseDown: 503,
})
