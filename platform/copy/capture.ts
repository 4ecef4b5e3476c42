import { quoteName, type SqlSession } from '@/platform/database/sql-session'
import { Problem } from '@/platform/errors/problem'
import { readTables } from './read-tables'
import type { Column, Table } from './table'

const PREFIX = '_freehold_changed_'
const POSITION = '_position'

/** A table, and the log in which triggers note the key of each row that is written. */
export interface Captured {
  table: Table
  key: Column[]
  log: string
}

/** For each log, the last entry dealt with. A tenant's writes run one at a time, so entries commit in order. */
export type Positions = Record<string, number>

function sqliteCapture({ table, key, log }: Captured): string {
  const names = key.map(({ name }) => quoteName(name))
  const note = (row: string): string =>
    `INSERT INTO ${log} (${names.join()}) VALUES (${names.map((name) => `${row}.${name}`).join()});`
  const triggers = Object.entries({
    insert: note('new'),
    delete: note('old'),
    update: note('old') + note('new'),
  }).map(
    ([event, body]) =>
      `CREATE TRIGGER ${log}_${event} AFTER ${event} ON ${quoteName(table.name)} BEGIN ${body} END;`,
  )
  return `CREATE TABLE ${log} (${POSITION} INTEGER PRIMARY KEY, ${names.join()}); ${triggers.join('\n')}`
}

function postgresCapture({ table, key, log }: Captured): string {
  const source = quoteName(table.name)
  const names = key.map(({ name }) => quoteName(name))
  const note = (row: string): string =>
    `INSERT INTO ${log} (${names.join()}) SELECT ${names.map((name) => `${row}.${name}`).join()}`
  return `
    CREATE TABLE ${log} AS SELECT ${names.join()} FROM ${source} WITH NO DATA;
    ALTER TABLE ${log} ADD ${POSITION} bigserial PRIMARY KEY;
    CREATE FUNCTION ${log}() RETURNS trigger LANGUAGE plpgsql AS $freehold$ BEGIN
      IF TG_OP IN ('UPDATE', 'DELETE') THEN ${note('OLD')}; END IF;
      IF TG_OP IN ('UPDATE', 'INSERT') THEN ${note('NEW')}; END IF;
      IF TG_OP = 'TRUNCATE' THEN ${note('gone')} FROM ${source} gone; END IF;
      RETURN NULL;
    END $freehold$;
    CREATE TRIGGER ${log} AFTER INSERT OR UPDATE OR DELETE ON ${source} FOR EACH ROW EXECUTE FUNCTION ${log}();
    CREATE TRIGGER ${log}_truncate BEFORE TRUNCATE ON ${source} EXECUTE FUNCTION ${log}();`
}

/** Creating a trigger waits up to a second for autovacuum to give way. This does that waiting without holding up writers. */
export async function displaceVacuum(session: SqlSession): Promise<void> {
  if (session.engine !== 'postgres') return
  const tables = (await readTables(session)).map(({ name }) => quoteName(name))
  if (tables.length > 0)
    await session.transaction(() => session.script(`LOCK ${tables.join()} IN SHARE UPDATE EXCLUSIVE MODE`))
}

/** Starts noting every change to the database's rows. Call it inside a write transaction. */
export async function installCapture(session: SqlSession): Promise<Captured[]> {
  await removeCapture(session)
  const captured = (await readTables(session)).map((table, index) => {
    const [key] = table.keys
    if (!key)
      throw new Problem(
        'conflict',
        `The table ${table.name} has no key, so its changes cannot be followed. Give it a primary key.`,
      )
    return { table, key: table.columns.filter(({ name }) => key.includes(name)), log: `${PREFIX}${index}` }
  })
  await session.script(captured.map(session.engine === 'sqlite' ? sqliteCapture : postgresCapture).join('\n'))
  return captured
}

export async function removeCapture(session: SqlSession): Promise<void> {
  const drops = await session.query<{ sql: string }>(
    session.engine === 'sqlite'
      ? `SELECT 'DROP ' || type || ' ' || name AS sql FROM sqlite_schema WHERE name GLOB '${PREFIX}*' ORDER BY type DESC`
      : `SELECT format('DROP FUNCTION %1$I CASCADE; DROP TABLE %1$I', proname) AS sql FROM pg_proc WHERE starts_with(proname, '${PREFIX}')`,
  )
  for (const { sql } of drops) await session.script(sql)
}

export async function readPositions(session: SqlSession, captured: readonly Captured[]): Promise<Positions> {
  if (captured.length === 0) return {}
  const lasts = captured.map(({ log }) => `(SELECT coalesce(max(${POSITION}), 0) FROM ${log}) AS ${log}`)
  const [positions = {}] = await session.query<Positions>(`SELECT ${lasts.join()}`)
  return positions
}

export function entriesBetween(from: Positions, to: Positions): number {
  return Object.entries(to).reduce((sum, [log, position]) => sum + position - (from[log] ?? 0), 0)
}

/** The query for the keys of the rows that changed after a position. */
export function changedKeysQuery({ key, log }: Captured, positions: Positions): string {
  return `SELECT DISTINCT ${key.map(({ name }) => quoteName(name)).join()} FROM ${log} WHERE ${POSITION} > ${positions[log] ?? 0}`
}
