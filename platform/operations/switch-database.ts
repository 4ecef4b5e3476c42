import { removeCapture } from '@/platform/copy/capture'
import { withSession, type SqlSession } from '@/platform/database/sql-session'
import type { TenantDatabase } from '@/platform/database/tenant-client'
import { checkOwner, readState, STATE_TABLE, type DatabaseState } from '@/platform/database/tenant-state'
import { WAIT_LIMIT_MS } from '@/platform/database/driver'
import { Problem } from '@/platform/errors/problem'
import { locateDatabase, type DatabaseRow } from '@/platform/servers/locate'
import type { Operation } from './operation'

/** Dropping a trigger waits for readers, and makes everyone else wait meanwhile. */
const DROP_WAIT_MS = 500
/** With the time that a copier gets to stop, this is still less than writes wait. */
const PAUSE_LIMIT_MS = 8000

/**
 * A write transaction on a tenant's database for the owner of an operation. Ownership is checked under the database's
 * lock, so whatever a later owner does there comes after this, however long this process stalls.
 */
export function asOwner<T>(
  operation: Operation,
  session: SqlSession,
  database: TenantDatabase,
  work: (state: DatabaseState) => Promise<T>,
): Promise<T> {
  return session.transaction(async () => {
    if (session.engine === 'postgres') await session.script(`SET LOCAL lock_timeout = ${WAIT_LIMIT_MS}`)
    const state = await readState(session, { lock: true })
    checkOwner(state, database)
    await operation.check()
    return work(state)
  })
}

export async function setWrites(session: SqlSession, writes: DatabaseState['writes']): Promise<void> {
  await session.run(`UPDATE ${STATE_TABLE} SET writes = $1`, [writes])
}

/** For work on the new database while writes are stopped. If that database goes silent, the operation is interrupted. */
export async function limitPause<T>(operation: Operation, work: Promise<T>): Promise<T> {
  const late = new Problem('unavailable', 'The new database stopped answering. Nothing was changed.')
  const timer = setTimeout(() => operation.interrupt(late), PAUSE_LIMIT_MS)
  return work.finally(() => clearTimeout(timer))
}

/** Records what is about to be done to a serving database, so that undoing knows to put it right. */
export function holdDatabase(
  operation: Operation,
  { id }: DatabaseRow,
  hold: 'capturing' | 'switching' | null,
): Promise<void> {
  return operation.platform.catalog.change(operation.realm, async (db) => {
    await operation.fence()
    await db.database.update({ where: { id }, data: { hold } })
  })
}

/** Lets the tenant's serving database take writes again, if an operation left it held. */
export async function releaseDatabase(operation: Operation): Promise<void> {
  const { platform, realm } = operation
  const row = await platform.catalog.db.database.findFirst({
    where: { tenantId: realm, state: 'live', hold: { not: null } },
    include: { server: true },
  })
  if (!row) return
  const database = locateDatabase(platform, row)
  await withSession(platform.engines.session(database.location), async (session) => {
    await asOwner(operation, session, database, () => setWrites(session, 'open'))
    await asOwner(operation, session, database, async () => {
      if (session.engine === 'postgres') await session.script(`SET LOCAL lock_timeout = ${DROP_WAIT_MS}`)
      await removeCapture(session)
    })
  })
  await holdDatabase(operation, row, null)
}

/** Makes a built database serve its tenant, and retires the one that did. Call it inside the operation's commit. */
export async function switchDatabase(
  { platform, realm }: Operation,
  from: DatabaseRow,
  to: DatabaseRow,
): Promise<void> {
  const { db } = platform.catalog
  const schemaVersion = platform.schemas[locateDatabase(platform, to).location.engine].version
  await db.database.update({
    where: { id: to.id, state: 'building' },
    data: { state: 'live', schemaVersion },
  })
  await db.tenant.update({ where: { id: realm, databaseId: from.id }, data: { databaseId: to.id } })
  await db.database.update({
    where: { id: from.id },
    data: { state: 'retired', retiredAt: new Date(), hold: null },
  })
}
