import { withSession } from '@/platform/database/sql-session'
import type { TenantDatabase } from '@/platform/database/tenant-client'
import { upgradeSchema } from '@/platform/database/tenant-schema'
import type { Platform } from '@/platform/platform'
import { analyze } from './loading'

/** Gives a database that has just been loaded the later migrations, its derived structures and its statistics. */
export function completeLoaded({ engines, schemas }: Platform, database: TenantDatabase): Promise<string[]> {
  return withSession(engines.session(database.location), async (session) => {
    const applied = await upgradeSchema(session, schemas[session.engine], database)
    await analyze(session)
    // Otherwise the first write after the switch would have all this to fold into the file.
    if (session.engine === 'sqlite') await session.query('PRAGMA wal_checkpoint(TRUNCATE)')
    return applied
  })
}
