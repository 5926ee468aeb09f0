import Database from 'libsql'

/** Step n takes the schema from version n to n + 1. Add steps; never edit one. */
const MIGRATIONS = [
  `CREATE TABLE books (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     isbn TEXT NOT NULL UNIQUE,
     title TEXT NOT NULL,
     author TEXT NOT NULL,
     cents INTEGER NOT NULL,
     stock INTEGER NOT NULL DEFAULT 0,
     version INTEGER NOT NULL DEFAULT 1
   ) STRICT;
   INSERT INTO books (isbn, title, author, cents, stock) VALUES
     ('9780141439518', 'Pride and Prejudice', 'Jane Austen', 799, 12),
     ('9780141439587', 'Emma', 'Jane Austen', 899, 5),
     ('9780141439471', 'Frankenstein', 'Mary Shelley', 699, 8),
     ('9780141441146', 'Jane Eyre', 'Charlotte Brontë', 949, 3),
     ('9780142437247', 'Moby-Dick', 'Herman Melville', 1250, 0)`,
  'ALTER TABLE books ADD COLUMN cover TEXT',
]

/** Opens the database, creating or upgrading it as needed. */
export function openDatabase(path: string): Database.Database {
  const database = new Database(path)
  try {
    // FULL makes a write durable before it is acknowledged.
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON')
    database.transaction(() => migrate(database)).immediate()
  } catch (error) {
    database.close()
    throw error
  }
  return database
}

/** libsql lets go of the files only once its statements are collected, and an exit comes sooner. */
export function closeDatabase(database: Database.Database): void {
  try {
    database.exec('PRAGMA wal_checkpoint(TRUNCATE)')
  } finally {
    database.close()
  }
}

export type Row = Record<string, unknown>

/** libsql types its rows as `unknown`. */
const isRow = (row: unknown): row is Row => typeof row === 'object'

export function select(database: Database.Database, sql: string, values: Row): Row[] {
  return database.prepare(sql).all(values).filter(isRow)
}

/**
 * Runs a write, and gives the rows that it returns. It takes the lock first: libsql leaves a
 * statement that met a lock unfinished, and until that is collected no later write is committed.
 */
export function transact(database: Database.Database, sql: string, values: Row): Row[] {
  return database.transaction(() => select(database, sql, values)).immediate()
}

function migrate(database: Database.Database): void {
  const [row] = select(database, 'PRAGMA user_version', {})
  const version = Number(row?.user_version)
  if (version > MIGRATIONS.length) {
    throw new Error(`The database has schema version ${version}, which needs a newer bookshop`)
  }
  for (const step of MIGRATIONS.slice(version)) database.exec(step)
  database.exec(`PRAGMA user_version = ${MIGRATIONS.length}`)
}
