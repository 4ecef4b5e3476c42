import { createHash } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { readCounters } from '@/platform/copy/counters'
import { readTables } from '@/platform/copy/read-tables'
import { countRows, readRows, type Report } from '@/platform/copy/rows'
import type { Table } from '@/platform/copy/table'
import { holdOffMigrations } from '@/platform/database/migration-runner'
import type { SqlSession } from '@/platform/database/sql-session'
import { checkOwner, readState, type Identity } from '@/platform/database/tenant-state'
import { FORMAT, FORMAT_VERSION, type Header, type TableLine } from './lines'

const GZIP = { level: 3, chunkSize: 256 * 1024 }

export interface Contents extends Pick<Header, 'tenant' | 'secretId' | 'catalog'> {
  /** Whose database it must be. Absent for the catalog. */
  identity?: Identity
}

export interface Written {
  rows: number
  bytes: number
  /** Of the uncompressed lines before the last, which holds it. */
  sha256: string
}

function line(value: unknown): string {
  return `${JSON.stringify(value)}\n`
}

async function* tableLines(
  session: SqlSession,
  tables: Table[],
  total: number,
  report: Report,
): AsyncGenerator<string> {
  const counters = await readCounters(session, tables)
  let done = 0
  for (const table of tables) {
    yield line({
      table: { name: table.name, columns: table.columns },
      lastId: counters[table.name] ?? null,
    } satisfies TableLine)
    for await (const rows of readRows(session, table)) {
      yield rows.map(line).join('')
      report((done += rows.length), total)
    }
  }
}

/** Writes one snapshot of a database to a new file, and syncs it. */
export async function writeBackup(
  session: SqlSession,
  path: string,
  { identity, tenant, secretId, catalog }: Contents,
  report: Report,
): Promise<Written> {
  await holdOffMigrations(session)
  return session.snapshot(async () => {
    if (identity) checkOwner(await readState(session), identity)
    const tables = await readTables(session)
    const header: Header = {
      format: FORMAT,
      version: FORMAT_VERSION,
      createdAt: new Date().toISOString(),
      tenant,
      secretId,
      engine: session.engine,
      migrations: await session.query(
        'SELECT migration_name AS name, checksum FROM "_prisma_migrations" WHERE rolled_back_at IS NULL ORDER BY 1',
      ),
      rows: await countRows(session, tables),
      catalog,
    }
    const hash = createHash('sha256')
    const hashed = (text: string): Buffer => {
      const bytes = Buffer.from(text)
      hash.update(bytes)
      return bytes
    }
    let sha256 = ''
    async function* lines(): AsyncGenerator<Buffer> {
      yield hashed(line(header))
      for await (const text of tableLines(session, tables, header.rows, report)) yield hashed(text)
      yield Buffer.from(line({ sha256: (sha256 = hash.digest('hex')) }))
    }
    const file = createWriteStream(path, { flags: 'wx', mode: 0o600, flush: true })
    await pipeline(lines(), createGzip(GZIP), file)
    return { rows: header.rows, bytes: file.bytesWritten, sha256 }
  })
}
