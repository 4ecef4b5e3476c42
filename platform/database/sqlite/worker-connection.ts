import type { Database, Statement } from 'better-sqlite3'

const MAX_STATEMENTS = 64

export function configure(database: Database): void {
  // FULL syncs the log at each commit: an acknowledged write then survives a power cut too.
  database.exec('PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = 67108864')
}

/** Returns a `prepare` that keeps the statements last used. */
export function statementCache(database: Database): (sql: string) => Statement {
  const prepare = database.prepare.bind(database)
  const statements = new Map<string, Statement>()
  return (sql) => {
    const statement = statements.get(sql) ?? prepare(sql)
    statements.delete(sql)
    statements.set(sql, statement)
    if (statements.size > MAX_STATEMENTS) statements.delete(statements.keys().next().value as string)
    return statement
  }
}

/** SQLite takes `$1` for a name, so such parameters bind as an object. `?` binds by position. */
export function bindings(sql: string, values: readonly unknown[]): unknown {
  if (values.length === 0 || !/\$\d/.test(sql)) return values
  return Object.fromEntries(values.map((value, index) => [index + 1, value]))
}
