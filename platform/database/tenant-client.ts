import type { SqlDriverAdapterFactory, SqlResultSet } from '@prisma/driver-adapter-utils'
import { LRUCache } from 'lru-cache'
import { PrismaClient as PostgresClient } from '@/generated/tenant-postgres/client'
import { PrismaClient as SqliteClient } from '@/generated/tenant-sqlite/client'
import { directReads } from './direct-reads'
import { plainSql, unreachable, type DriverTransaction, type Location } from './driver'
import type { Engines } from './engines'
import { prismaAdapter, TRANSACTION_OPTIONS } from './prisma-adapter'
import type { Engine } from './sql-session'
import { checkReadable, checkWritable, STATE_TABLE, stateQuery, toState, type Identity } from './tenant-state'
import type { DatabaseInfo } from './unit-of-work'

const MEMO_ENTRIES = 100

/** A tenant's database as the catalog knows it. */
export interface TenantDatabase extends Identity {
  location: Location
}

export interface TenantClient {
  prisma: SqliteClient
  info: DatabaseInfo
  close(): Promise<void>
}

function newClient(engine: Engine, adapter: SqlDriverAdapterFactory): SqliteClient {
  const Client = engine === 'sqlite' ? SqliteClient : (PostgresClient as unknown as typeof SqliteClient)
  return new Client({ adapter, transactionOptions: TRANSACTION_OPTIONS, errorFormat: 'minimal' })
}

/** Has Prisma load and run an engine's query compiler, which takes a process some hundred milliseconds the first time. */
export async function warmEngine(engine: Engine): Promise<void> {
  const query = (): Promise<SqlResultSet> => Promise.resolve({ columnNames: [], columnTypes: [], rows: [] })
  const done = (): Promise<void> => Promise.resolve()
  const begin = (): Promise<DriverTransaction> =>
    Promise.resolve({ query, execute: () => Promise.resolve(0), end: done })
  const prisma = newClient(engine, prismaAdapter({ engine, read: query, begin, close: done }))
  const data = { at: new Date(), actor: '', actorFolded: '', resource: '', action: '', changes: {} }
  await prisma.recordChange.createManyAndReturn({ data })
  await prisma.recordChange.findFirst({ where: { id: 0 } })
  await prisma.$disconnect()
}

/** Opens a Prisma client after checking that the database is the one meant, and has the schema this code needs. */
export async function openTenantClient(
  engines: Engines,
  database: TenantDatabase,
  schemaVersion: string,
): Promise<TenantClient> {
  const { engine } = database.location
  const driver = engines.driver(database.location, {
    sql: `SELECT 'tenant ' || tenant_id FROM ${STATE_TABLE}`,
    value: `tenant ${database.tenantId}`,
  })
  try {
    checkReadable(toState((await driver.read(plainSql(stateQuery(engine)))).rows[0]), database, schemaVersion)
  } catch (error) {
    await driver.close()
    throw unreachable(error)
  }

  const adapter = prismaAdapter(driver, async (transaction) => {
    const { rows } = await transaction.query(plainSql(stateQuery(engine, { lock: true })))
    checkWritable(toState(rows[0]), database, schemaVersion)
  })
  // Starting Prisma is most of the time and memory that opening a tenant takes, and a list does not need it.
  let started: SqliteClient | undefined
  const client = (): SqliteClient => (started ??= newClient(engine, adapter))
  return {
    prisma: new Proxy({} as SqliteClient, {
      get: (_, name) => Reflect.get(client(), name) as unknown,
      set: (_, name, value) => Reflect.set(client(), name, value),
    }),
    info: {
      engine,
      inTransaction: false,
      select: directReads(driver),
      memo: new LRUCache({ max: MEMO_ENTRIES }),
    },
    async close() {
      await started?.$disconnect()
      await driver.close()
    },
  }
}
