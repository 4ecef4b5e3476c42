import { inParallel } from '@/platform/concurrency/in-parallel'
import { withSession } from '@/platform/database/sql-session'
import { upgradeSchema } from '@/platform/database/tenant-schema'
import { describeError } from '@/platform/errors/describe-error'
import type { Operation, Watching } from '@/platform/operations/operation'
import { runOperation, startOperation, type Started } from '@/platform/operations/start-operation'
import type { Acting, Platform } from '@/platform/platform'
import { locateDatabase, servingDatabase, type DatabaseRow } from '@/platform/servers/locate'
import type { Tenant } from '@/platform/tenants/tenant'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { FLEET_WIDTH, lacking, servingDatabases, type FleetMember } from './migration-status'

/** How long to wait for another operation on a tenant, such as its backup. */
const TENANT_WAIT_MS = 120_000
const RECORDED_TOGETHER = 200

export interface MigrateOptions extends Watching {
  tenant?: Pick<Tenant, 'id' | 'slug'>
  /** Looks only into the databases that the catalog has down as behind. */
  trustCatalog?: boolean
  /** Waits for a migration that another process is running, where otherwise it would be refused. */
  wait?: boolean
}

export interface FleetResult {
  /** `migrations` is empty for a tenant that lacked only derived structures, such as a search index. */
  migrated: { slug: string; migrations: string[] }[]
  failed: { slug: string; cause: string }[]
  /** How many needed nothing. */
  current: number
}

/** Returns the migrations applied, or null if the database needed nothing. */
function upgrade(platform: Platform, row: DatabaseRow): Promise<string[] | null> {
  const database = locateDatabase(platform, row)
  const schema = platform.schemas[database.location.engine]
  return withSession(platform.engines.session(database.location), async (session) => {
    const behind = row.schemaVersion !== schema.version || (await lacking(session, schema, database))
    return behind ? upgradeSchema(session, schema, database) : null
  })
}

/** The databases are the truth. A crash before this only makes the next run look into them again. */
async function recordVersions({ catalog, schemas }: Platform, rows: DatabaseRow[]): Promise<void> {
  for (const [engine, { version }] of Object.entries(schemas)) {
    const ids = rows
      .filter((row) => row.server.engine === engine && row.schemaVersion !== version)
      .map(({ id }) => id)
    if (ids.length > 0)
      await catalog.db.database.updateMany({ where: { id: { in: ids } }, data: { schemaVersion: version } })
  }
}

async function migrateAll(
  operation: Operation,
  { tenant, trustCatalog }: MigrateOptions,
): Promise<FleetResult> {
  const { platform, signal } = operation
  const members = await servingDatabases(platform, { tenantId: tenant?.id, behind: trustCatalog })
  const others = await platform.catalog.db.operation.findMany({
    where: { lock: { not: null }, id: { not: operation.id } },
    select: { realm: true },
  })
  const busy = new Set(others.map(({ realm }) => realm))
  const result: FleetResult = { migrated: [], failed: [], current: 0 }
  const unrecorded: DatabaseRow[] = []

  async function migrate(slug: string, row: DatabaseRow): Promise<void> {
    const migrations = await upgrade(platform, row)
    if (migrations) result.migrated.push({ slug, migrations })
    else result.current++
    unrecorded.push(row)
  }

  function inTurn({ slug, row }: FleetMember): Promise<void> {
    const plan = { kind: 'migrate', realm: row.tenantId, subject: slug, waitMs: TENANT_WAIT_MS } as const
    return runOperation(operation, plan, { signal }, async () =>
      migrate(slug, await servingDatabase(platform, row.tenantId)),
    )
  }

  operation.step('Migrating', members.length)
  const isBusy = ({ row }: FleetMember): boolean => busy.has(row.tenantId)
  members.sort((a, b) => Number(isBusy(a)) - Number(isBusy(b)))
  await inParallel(members, FLEET_WIDTH, async (member) => {
    if (signal.aborted) return
    await (isBusy(member) ? inTurn(member) : migrate(member.slug, member.row)).catch((error: unknown) => {
      result.failed.push({ slug: member.slug, cause: describeError(error) })
    })
    operation.advance(result.migrated.length + result.failed.length + result.current)
    if (unrecorded.length >= RECORDED_TOGETHER) await recordVersions(platform, unrecorded.splice(0))
  })
  await recordVersions(platform, unrecorded)
  signal.throwIfAborted()
  for (const list of [result.migrated, result.failed]) list.sort((a, b) => a.slug.localeCompare(b.slug))
  return result
}

/** Migrates tenants in parallel, each all or nothing. One that fails is reported, and does not stop the rest. */
export function startMigration(acting: Acting, options: MigrateOptions = {}): Promise<Started<FleetResult>> {
  const { tenant, wait } = options
  const scope = tenant
    ? { realm: tenant.id, subject: tenant.slug }
    : { realm: OPERATOR_REALM, subject: 'all tenants', lock: 'migrate' }
  return startOperation(
    acting,
    { kind: 'migrate', ...scope, waitMs: wait ? Infinity : 0 },
    options,
    (operation) => migrateAll(operation, options),
  )
}
