import { err, ok, Result, ResultAsync } from 'fastify-okapi'
import Database from 'libsql'
import type { Covers } from './covers.js'
import { type Row, select, transact } from './database.js'
import type { Book, BookDetails, BookFilter, BookPage } from './schemas.js'

export type BookError =
  | { type: 'NoSuchBook' }
  | { type: 'DuplicateIsbn'; isbn: string }
  | { type: 'DatabaseDown'; cause: unknown }

/** `version` grows with every change. `cover` names a file among the covers. */
export type StoredBook = Book & { version: number; cover: string | undefined }

const COLUMNS = 'id, isbn, title, author, cents, stock, version, cover'

const MATCHING = `FROM books
  WHERE instr(lower(author), lower(:author)) > 0 AND (:maxPrice IS NULL OR cents / 100.0 <= :maxPrice)`

/** The catalogue. It knows nothing of HTTP: whatever can go wrong is a `BookError`. */
export class Books {
  readonly #database: Database.Database
  readonly #covers: Covers

  constructor(database: Database.Database, covers: Covers) {
    this.#database = database
    this.#covers = covers
  }

  list({ author = '', maxPrice, page, pageSize }: BookFilter): Result<BookPage, BookError> {
    const filter = { author, maxPrice: maxPrice ?? null }
    const range = { ...filter, pageSize, skip: (page - 1) * pageSize }
    const sql = `SELECT ${COLUMNS} ${MATCHING} ORDER BY id LIMIT :pageSize OFFSET :skip`
    const books = this.#query(sql, range).map((rows) => rows.map(toBook))
    const total = this.#query(`SELECT count(*) AS total ${MATCHING}`, filter).map(([row]) =>
      Number(row?.total),
    )
    return Result.combine([books, total]).map(([books, total]) => ({
      books,
      page,
      pageSize,
      total,
    }))
  }

  get(id: number): Result<StoredBook, BookError> {
    return this.#query(`SELECT ${COLUMNS} FROM books WHERE id = :id`, { id }).andThen(firstBook)
  }

  add(details: BookDetails): Result<StoredBook, BookError> {
    return this.#write(
      `INSERT INTO books (isbn, title, author, cents) VALUES (:isbn, :title, :author, :cents)
       RETURNING ${COLUMNS}`,
      toRow(details),
    )
  }

  replace(id: number, details: BookDetails): Result<StoredBook, BookError> {
    const changes = 'isbn = :isbn, title = :title, author = :author, cents = :cents'
    return this.#update(changes, { id, ...toRow(details) })
  }

  setStock(id: number, stock: number): Result<StoredBook, BookError> {
    return this.#update('stock = :stock', { id, stock })
  }

  setCover(id: number, image: File): ResultAsync<StoredBook, BookError> {
    const unsaved = (cause: unknown): BookError => ({ type: 'DatabaseDown', cause })
    const saved = ResultAsync.fromPromise(this.#covers.save(image), unsaved)
    return saved.andThen((cover) => this.#swapCover(id, cover))
  }

  remove(id: number): Result<undefined, BookError> {
    const sql = `DELETE FROM books WHERE id = :id RETURNING ${COLUMNS}`
    return this.#write(sql, { id })
      .andTee((book) => this.#covers.discard(book.cover))
      .map(() => undefined)
  }

  /** Removes what a crash left between a file and its row. Call it before any upload can begin. */
  discardUnusedCovers(): void {
    const rows = select(this.#database, 'SELECT cover FROM books', {})
    const used = new Set(rows.map((row) => row.cover))
    for (const name of this.#covers.names()) {
      if (!used.has(name)) this.#covers.discard(name)
    }
  }

  /** Gives a book a cover that is on disk, and discards whichever file is then without a book. */
  #swapCover(id: number, cover: string): Result<StoredBook, BookError> {
    const before = this.get(id)
    const after = before.andThen(() => this.#update('cover = :cover', { id, cover }))
    this.#covers.discard(before.isOk() && after.isOk() ? before.value.cover : cover)
    return after
  }

  #update(changes: string, values: Row): Result<StoredBook, BookError> {
    const sql = `UPDATE books SET ${changes}, version = version + 1 WHERE id = :id`
    return this.#write(`${sql} RETURNING ${COLUMNS}`, values)
  }

  #write(sql: string, values: Row): Result<StoredBook, BookError> {
    return this.#query(sql, values, transact).andThen(firstBook)
  }

  #query(sql: string, values: Row, run = select): Result<Row[], BookError> {
    try {
      return ok(run(this.#database, sql, values))
    } catch (cause) {
      return cause instanceof Database.SqliteError && cause.code === 'SQLITE_CONSTRAINT_UNIQUE'
        ? err({ type: 'DuplicateIsbn', isbn: String(values.isbn) })
        : err({ type: 'DatabaseDown', cause })
    }
  }
}

function toRow({ isbn, title, author, price }: BookDetails): Row {
  return { isbn, title, author, cents: Math.round(price * 100) }
}

function firstBook([row]: Row[]): Result<StoredBook, BookError> {
  return row ? ok(toBook(row)) : err({ type: 'NoSuchBook' })
}

function toBook(row: Row): StoredBook {
  return {
    id: Number(row.id),
    isbn: String(row.isbn),
    title: String(row.title),
    author: String(row.author),
    price: Number(row.cents) / 100,
    stock: Number(row.stock),
    version: Number(row.version),
    cover: row.cover ? String(row.cover) : undefined,
  }
}
