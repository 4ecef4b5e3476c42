import { randomUUID } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { catalogSource } from '@/platform/backup/backup-files'
import { writeBackup } from '@/platform/backup/format/write-backup'
import { loadCatalog, type CatalogRestoreResult } from '@/platform/backup/restore-catalog'
import { markMoved } from '@/platform/catalog/moved-catalog'
import { readTables } from '@/platform/copy/read-tables'
import type { Report } from '@/platform/copy/rows'
import { withSession } from '@/platform/database/sql-session'
import { invalidField, Problem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'

/**
 * Copies a SQLite catalog into an empty PostgreSQL database, with its writers locked out, and then closes the file to
 * writes for good. If it is interrupted, the file is still the catalog.
 */
export async function moveCatalog(
  platform: Platform,
  url: string,
  report: Report = () => undefined,
): Promise<CatalogRestoreResult> {
  const { engines, settings } = platform
  const { location, contents } = catalogSource(platform)
  if (location.engine !== 'sqlite')
    throw new Problem(
      'conflict',
      'The catalog is already on PostgreSQL. To put it elsewhere, back it up and restore it there.',
    )
  if (!URL.canParse(url) || !/^postgres(ql)?:\/\/[^/]/.test(url))
    throw invalidField(
      'url',
      'Give the URL of an empty database, such as postgres://user:password@host:5432/freehold.',
    )

  const path = join(settings.FREEHOLD_DATA_DIR, `catalog-${randomUUID()}.partial`)
  return withSession(engines.session(location), (holder) =>
    holder.transaction(async () => {
      const [busy] = await holder.query<{ kind: string; subject: string }>(
        'SELECT kind, subject FROM "Operation" WHERE "lock" IS NOT NULL',
      )
      if (busy)
        throw new Problem(
          'conflict',
          `An operation on ${busy.subject} (${busy.kind}) is under way. Try again when it has ended.`,
        )
      try {
        await withSession(engines.session(location), (reader) => writeBackup(reader, path, contents, report))
        const result = await loadCatalog(engines, settings, { engine: 'postgres', url }, path, { report })
        await markMoved(
          holder,
          (await readTables(holder)).map(({ name }) => name),
        )
        return result
      } finally {
        await rm(path, { force: true })
      }
    }),
  )
}
