export type Engine = 'sqlite' | 'postgres'

export type SqlValue = string | number | bigint | boolean | Uint8Array | null

/**
 * Values as stored. Integers are numbers, or bigints past 2^53. SQLite gives booleans as 0 and 1. Instants and JSON
 * are the engine's own text.
 */
export type SqlRow = Record<string, SqlValue>

/**
 * One connection of its own, for work that Prisma cannot do: migrations, snapshots, bulk loads. On SQLite it runs
 * off the main thread. Parameters are written `$1`, `$2`, … on both engines. The holder must close it.
 */
export interface SqlSession {
  readonly engine: Engine
  query<Row = SqlRow>(sql: string, parameters?: readonly SqlValue[]): Promise<Row[]>
  /** Returns the number of rows changed. */
  run(sql: string, parameters?: readonly SqlValue[]): Promise<number>
  /** Several statements, without parameters. */
  script(sql: string): Promise<void>
  insertRows(table: string, columns: readonly string[], rows: readonly (readonly SqlValue[])[]): Promise<void>
  /** Batches of rows as arrays in column order. Call it inside `snapshot` or `transaction`. */
  stream(sql: string, parameters?: readonly SqlValue[], batchSize?: number): AsyncIterable<SqlValue[][]>
  /** Runs `work` in a write transaction, all or nothing. */
  transaction<T>(work: () => Promise<T>): Promise<T>
  /** Runs `work` against one unchanging view of the database, without holding up writers. */
  snapshot<T>(work: () => Promise<T>): Promise<T>
  close(): Promise<void>
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

/** An instant as the Prisma client stores it. SQLite compares these as text, so raw SQL must write the same form. */
export function storedInstant(instant: Date, engine: Engine): string {
  const iso = instant.toISOString()
  return engine === 'sqlite' ? iso.replace('Z', '+00:00') : iso.replace('T', ' ').replace('Z', '')
}

/** Reads an instant from either engine's text. Text without a zone is UTC. */
export function readInstant(text: string): Date {
  const iso = text.replace(' ', 'T').replace(/(T.*[+-]\d\d)$/, '$1:00')
  return new Date(/(Z|[+-]\d\d:\d\d)$/.test(iso) ? iso : `${iso}Z`)
}

export async function withSession<T>(
  opening: Promise<SqlSession>,
  work: (session: SqlSession) => Promise<T>,
): Promise<T> {
  const session = await opening
  try {
    return await work(session)
  } finally {
    await session.close()
  }
}
