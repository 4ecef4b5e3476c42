import { createHash, createHmac, pbkdf2Sync, randomBytes, randomUUID } from 'node:crypto'
import { mkdir, rm } from 'node:fs/promises'
import type { Server } from '@/generated/catalog-sqlite/client'
import { withSession, type Engine } from '@/platform/database/sql-session'
import { installSchema, type TenantSchema } from '@/platform/database/tenant-schema'
import { describeError } from '@/platform/errors/describe-error'
import type { Operation } from '@/platform/operations/operation'
import type { Platform } from '@/platform/platform'
import { adminLocation, locateDatabase, tenantFilesDir, type DatabaseRow } from './locate'
import { databaseName } from './server'

/**
 * What PostgreSQL stores for a password (RFC 5802), so that the password never appears in a statement it may log.
 * Few iterations, since the password is 256 random bits and each new connection pays for them.
 */
function scramVerifier(password: string, iterations = 64): string {
  const salt = randomBytes(16)
  const salted = pbkdf2Sync(password, salt, iterations, 32, 'sha256')
  const keyed = (text: string): Buffer => createHmac('sha256', salted).update(text).digest()
  const storedKey = createHash('sha256').update(keyed('Client Key')).digest('base64')
  return `SCRAM-SHA-256$${iterations}:${salt.toString('base64')}$${storedKey}:${keyed('Server Key').toString('base64')}`
}

async function createOnPostgres(platform: Platform, row: DatabaseRow, password: string): Promise<void> {
  const name = databaseName(row.id)
  await withSession(platform.engines.session(adminLocation(platform, row.server)), async (admin) => {
    await admin.script(
      `CREATE ROLE ${name} LOGIN PASSWORD '${scramVerifier(password)}'; GRANT ${name} TO CURRENT_USER`,
    )
    // Locale C orders text by code point, as SQLite does. Nobody may connect until PUBLIC has lost the right to.
    await admin.script(
      `CREATE DATABASE ${name} OWNER ${name} TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C' LOCALE_PROVIDER libc ALLOW_CONNECTIONS false`,
    )
    await admin.script(
      `REVOKE ALL ON DATABASE ${name} FROM PUBLIC; ALTER DATABASE ${name} ALLOW_CONNECTIONS true`,
    )
  })
}

/**
 * Makes a database with the identity of an operation's tenant, in the state `building`. On failure it is dropped again.
 * `schema` may be another than the current one, for loading older data before migrating it.
 */
export async function buildDatabase(
  operation: Operation,
  server: Server,
  schema: TenantSchema = operation.platform.schemas[server.engine as Engine],
): Promise<DatabaseRow> {
  const { platform, realm: tenantId } = operation
  const password = server.engine === 'postgres' ? randomBytes(32).toString('hex') : null
  const created = await platform.catalog.db.database.create({
    data: {
      id: randomUUID(),
      tenantId,
      operationId: operation.id,
      serverName: server.name,
      password: password && platform.secret.seal(password),
      state: 'building',
      schemaVersion: schema.version,
    },
  })
  const row = { ...created, server }
  try {
    if (password) await createOnPostgres(platform, row, password)
    else await mkdir(tenantFilesDir(platform), { recursive: true, mode: 0o700 })
    const database = locateDatabase(platform, row)
    await withSession(platform.engines.session(database.location, { create: true }), (session) =>
      installSchema(session, schema, database),
    )
    // Whoever undid a stalled operation may have looked for this database before it was there.
    await operation.check()
    return row
  } catch (error) {
    await discardDatabase(platform, row)
    throw error
  }
}

/** Drops a database that serves no tenant, with its role. Safe to repeat, and on one that was only half made. */
export async function dropDatabase(platform: Platform, row: DatabaseRow): Promise<void> {
  const { db } = platform.catalog
  await db.database.updateMany({ where: { id: row.id, serves: null }, data: { state: 'dropping' } })
  if (await db.tenant.findFirst({ where: { databaseId: row.id } }))
    throw new Error(`Database ${row.id} is in use.`)
  await platform.databases.pool.retire(row.id)
  const { location } = locateDatabase(platform, row)
  if (location.engine === 'sqlite') {
    for (const suffix of ['', '-wal', '-shm', '-journal']) await rm(location.path + suffix, { force: true })
  } else {
    await withSession(platform.engines.session(adminLocation(platform, row.server)), async (admin) => {
      await admin.script(`DROP DATABASE IF EXISTS ${databaseName(row.id)} WITH (FORCE)`)
      await admin.script(`DROP ROLE IF EXISTS ${databaseName(row.id)}`)
    })
  }
  await db.database.deleteMany({ where: { id: row.id } })
}

/** `dropDatabase` for clean-up after a failure. If the server is down, the catalog's row stays for a later try. */
async function discardDatabase(platform: Platform, row: DatabaseRow): Promise<void> {
  await dropDatabase(platform, row).catch((error: unknown) => {
    platform.log.debug(
      { database: row.id, cause: describeError(error) },
      'A database could not be dropped yet.',
    )
  })
}

/** Tries to drop the databases that are no longer wanted: one tenant's, or all. */
export async function dropUnwanted(platform: Platform, tenantId?: string): Promise<void> {
  const where = { tenantId, state: 'dropping' }
  for (const row of await platform.catalog.db.database.findMany({ where, include: { server: true } }))
    await discardDatabase(platform, row)
}
