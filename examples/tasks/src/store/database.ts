import Sqlite from 'libsql'
import type * as z from 'zod'

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS tenants (
    id TEXT PRIMARY KEY,
    stripeCustomer TEXT NOT NULL UNIQUE,
    plan TEXT NOT NULL DEFAULT 'free',
    planChangedAt INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE TABLE IF NOT EXISTS projects (
    id TEXT PRIMARY KEY,
    tenantId TEXT NOT NULL,
    name TEXT NOT NULL,
    status TEXT NOT NULL,
    UNIQUE (tenantId, name)
  ) STRICT;
  CREATE TABLE IF NOT EXISTS tasks (
    id TEXT PRIMARY KEY,
    tenantId TEXT NOT NULL,
    projectId TEXT NOT NULL REFERENCES projects,
    title TEXT NOT NULL,
    status TEXT NOT NULL,
    dueOn TEXT,
    version INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX IF NOT EXISTS tasksByTenant ON tasks (tenantId, id);
  CREATE INDEX IF NOT EXISTS tasksByProject ON tasks (tenantId, projectId);
  CREATE TABLE IF NOT EXISTS attachments (
    id TEXT PRIMARY KEY,
    tenantId TEXT NOT NULL,
    taskId TEXT NOT NULL REFERENCES tasks,
    name TEXT NOT NULL,
    type TEXT NOT NULL,
    size INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX IF NOT EXISTS attachmentsByTask ON attachments (tenantId, taskId)`

type Values = Record<string, string | number | null>

export type Database = ReturnType<typeof openDatabase>

/** Opens or creates the SQLite file. Queries are synchronous, and a Zod schema types their rows. */
export function openDatabase(path: string) {
  const sqlite = new Sqlite(path)
  sqlite.exec(`PRAGMA foreign_keys = ON; ${SCHEMA}`)

  function all<Row>(schema: z.ZodType<Row>, sql: string, values: Values): Row[] {
    const rows = sqlite.prepare(sql).all(values)
    return rows.map((row) => schema.parse(row))
  }

  return {
    all,
    first: <Row>(schema: z.ZodType<Row>, sql: string, values: Values) =>
      all(schema, sql, values)[0] ?? null,
    /** Returns the row of a query that always has one, such as a count. */
    one: <Row>(schema: z.ZodType<Row>, sql: string, values: Values) =>
      schema.parse(sqlite.prepare(sql).get(values)),
    /** Takes the write lock first, because libsql commits nothing after a write that met a lock. */
    run(sql: string, values: Values) {
      sqlite.transaction(() => sqlite.prepare(sql).run(values)).immediate()
    },
    close() {
      sqlite.close()
    },
  }
}
