import { once } from 'node:events'
import { audit } from '@/platform/audit/audit'
import { raiseCounters, readCounters, type Counters } from '@/platform/copy/counters'
import { readTables } from '@/platform/copy/read-tables'
import { withSession } from '@/platform/database/sql-session'
import { readState } from '@/platform/database/tenant-state'
import type { Operation } from '@/platform/operations/operation'
import {
  asOwner,
  holdDatabase,
  limitPause,
  setWrites,
  switchDatabase,
} from '@/platform/operations/switch-database'
import type { Platform } from '@/platform/platform'
import { locateDatabase, type DatabaseRow } from '@/platform/servers/locate'
import { readCatalogRows, readOwnedTables } from './catalog-rows'
import type { Header } from './format/lines'
import { backUpReplaced } from './replaced-state'
import { rollBackSettings } from './restore-catalog-rows'

const NOT_BACKED_UP = 'The previous state could not be backed up. Its database is kept as an old copy.'

const IDS_UNKNOWN =
  'The previous database could not be read, so ids that it gave out after the backup may be given out again.'

/** Whether a database is there, is the one meant, and is open to writes. */
export async function isServing(platform: Platform, row: DatabaseRow): Promise<boolean> {
  try {
    const state = await withSession(
      platform.engines.session(locateDatabase(platform, row).location),
      readState,
    )
    return state.databaseId === row.id && state.writes === 'open'
  } catch {
    return false
  }
}

/** Returns the ids that the database had given out, or null for one that is lost or broken, and takes no writes anyway. */
async function stopWrites(operation: Operation, row: DatabaseRow): Promise<Counters | null> {
  const { platform } = operation
  try {
    const database = locateDatabase(platform, row)
    return await withSession(platform.engines.session(database.location), async (session) => {
      await asOwner(operation, session, database, () => setWrites(session, 'stopped'))
      return readCounters(session, await readTables(session))
    })
  } catch (error) {
    if (await isServing(platform, row)) throw error
    return null
  }
}

/** Puts a loaded database in the place of the one that serves. */
export async function replaceDatabase(
  operation: Operation,
  from: DatabaseRow,
  to: DatabaseRow,
  header: Header,
): Promise<{ previous: string | null; warnings: string[] }> {
  const { platform, realm } = operation
  const tables = await readOwnedTables(platform)
  await holdDatabase(operation, from, 'switching')
  await platform.catalog.settled()

  operation.step('Stopping writes')
  const idsKnown = await withSession(
    platform.engines.session(locateDatabase(platform, to).location),
    async (session) => {
      const own = await readTables(session)
      const counters = await stopWrites(operation, from)
      if (!counters) return false
      const raising = session.transaction(() => raiseCounters(session, own, counters))
      await limitPause(operation, Promise.race([raising, once(operation.signal, 'abort')]))
      return true
    },
  )
  operation.step('Switching')
  await operation.commit(async (db) => {
    // Read under the catalog's lock, so that the backup of the replaced state has the very last settings too.
    await operation.note({
      replaced: { databaseId: from.id, catalog: await readCatalogRows(platform, realm) },
    })
    await switchDatabase(operation, from, to)
    await rollBackSettings(db, tables, header.catalog, realm)
    await audit(operation, realm, 'backup.restore', `Restored the backup from ${header.createdAt}`)
  })
  operation.finishingStep('Backing up the previous state')
  const previous = await backUpReplaced(operation)
  return { previous, warnings: [...(previous ? [] : [NOT_BACKED_UP]), ...(idsKnown ? [] : [IDS_UNKNOWN])] }
}
