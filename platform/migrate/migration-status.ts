import type { Prisma } from '@/generated/catalog-sqlite/client'
import { inParallel } from '@/platform/concurrency/in-parallel'
import { pendingMigrations } from '@/platform/database/migration-runner'
import { withSession, type SqlSession } from '@/platform/database/sql-session'
import type { TenantSchema } from '@/platform/database/tenant-schema'
import { checkOwner, readState, type Identity } from '@/platform/database/tenant-state'
import { describeError } from '@/platform/errors/describe-error'
import { isProblem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'
import { locateDatabase, type DatabaseRow } from '@/platform/servers/locate'

/** As many as there are spare SQLite threads, so that none is started and stopped for one tenant. */
export const FLEET_WIDTH = 4

export interface FleetMember {
  slug: string
  row: DatabaseRow
}

export interface MigrationStatus {
  slug: string
  server: string
  /** `refused` is an edited migration, or data newer than the code. */
  state: 'current' | 'behind' | 'refused' | 'unreachable'
  pending: string[]
  cause: string | null
}

function behindInCatalog({ schemas }: Platform): Prisma.DatabaseWhereInput {
  const OR = Object.entries(schemas).map(([engine, { version }]) => ({
    server: { engine },
    schemaVersion: { not: version },
  }))
  return { state: 'live', OR }
}

/** How many tenants the catalog has down as not on this code's schema. It opens none of their databases. */
export function countBehind(platform: Platform): Promise<number> {
  return platform.catalog.db.database.count({ where: behindInCatalog(platform) })
}

/** Tenants with their databases, by slug. */
export async function servingDatabases(
  platform: Platform,
  { tenantId, server, behind }: { tenantId?: string; server?: string; behind?: boolean } = {},
): Promise<FleetMember[]> {
  const rows = await platform.catalog.db.database.findMany({
    where: { tenantId, serverName: server, state: 'live', ...(behind && behindInCatalog(platform)) },
    include: { server: true, serves: { select: { slug: true } } },
    orderBy: { serves: { slug: 'asc' } },
  })
  return rows.flatMap(({ serves, ...row }) => (serves ? [{ slug: serves.slug, row }] : []))
}

/** The migrations that a database lacks, or null if it can be served as it is. */
export async function lacking(
  session: SqlSession,
  schema: TenantSchema,
  identity: Identity,
): Promise<string[] | null> {
  const state = await readState(session)
  checkOwner(state, identity)
  const pending = await pendingMigrations(session, schema.migrations)
  return pending.length > 0 || state.schemaVersion !== schema.version ? pending.map(({ name }) => name) : null
}

/** Looks into a tenant's database, and changes nothing. */
export async function statusOf(platform: Platform, { slug, row }: FleetMember): Promise<MigrationStatus> {
  const tenant = { slug, server: row.serverName }
  try {
    const database = locateDatabase(platform, row)
    const pending = await withSession(platform.engines.session(database.location), (session) =>
      lacking(session, platform.schemas[session.engine], database),
    )
    return { ...tenant, state: pending ? 'behind' : 'current', pending: pending ?? [], cause: null }
  } catch (error) {
    return {
      ...tenant,
      state: isProblem(error, 'conflict') ? 'refused' : 'unreachable',
      pending: [],
      cause: describeError(error),
    }
  }
}

export async function migrationStatus(platform: Platform, tenantId?: string): Promise<MigrationStatus[]> {
  return inParallel(await servingDatabases(platform, { tenantId }), FLEET_WIDTH, (member) =>
    statusOf(platform, member),
  )
}
