import { randomUUID } from 'node:crypto'
import { resolve } from 'node:path'
import { z } from 'zod'
import type { Server } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { completeLoaded } from '@/platform/copy/complete-loaded'
import { withCopier } from '@/platform/copy/copier'
import type { Engine } from '@/platform/database/sql-session'
import { tenantSchema } from '@/platform/database/tenant-schema'
import { parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import type { Operation, Watching } from '@/platform/operations/operation'
import { startOperation, type Started } from '@/platform/operations/start-operation'
import type { Acting, Platform } from '@/platform/platform'
import { locateDatabase, servingDatabase, type DatabaseRow } from '@/platform/servers/locate'
import { buildDatabase, dropUnwanted } from '@/platform/servers/provision'
import { chooseServer, requireServer } from '@/platform/servers/servers'
import type { Tenant } from '@/platform/tenants/tenant'
import { checkSlugFree, slugSchema } from '@/platform/tenants/tenant-input'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { secretId } from './backup-files'
import { migrationsOf } from './backup-migrations'
import { readOwnedTables } from './catalog-rows'
import { damaged, type Header } from './format/lines'
import { readHeader } from './format/read-backup'
import { describeGrants, insertSavedTenant } from './restore-catalog-rows'
import { replaceDatabase } from './restore-in-place'
import { backupPath, requireBackup } from './stored-backups'

/** Each rollback leaves a backup, and one tenant's admins must not fill the disk with them. */
const MAX_REPLACED_STATES = 50

export interface RestoreOptions extends Watching {
  /** By default where the tenant is, or for a new one the open server with the fewest tenants. */
  server?: string
  /** Allows a backup that was taken of another tenant to replace this one's data. */
  fromOtherTenant?: boolean
  /** For a backup of a database that was changed by hand: takes what fits the migrations, and says what does not. */
  salvage?: boolean
}

export interface RestoreResult {
  id: string
  slug: string
  server: string
  rows: number
  takenAt: string
  /** The migrations that brought an older backup up to this code. */
  migrated: string[]
  /** The id of the backup that holds what was replaced. */
  previous: string | null
  warnings: string[]
}

interface Origin extends NonNullable<Header['tenant']> {
  path: string
  /** This installation wrote it, and not as a download. Of any other file, every word may be a tenant admin's. */
  ours: boolean
}

async function originOf({ secret }: Platform, file: string): Promise<Origin> {
  const path = resolve(/* turbopackIgnore: true */ file)
  const header = await readHeader(path)
  const { tenant } = header
  if (!tenant) throw new Problem('invalid', 'That is a backup of a catalog. Use freehold catalog restore.')
  return { ...tenant, path, ours: header.secretId === secretId(secret) }
}

interface Loaded {
  database: DatabaseRow
  header: Header
  result: Omit<RestoreResult, 'previous'>
}

/** Makes a new database from a backup, which nothing serves from yet. */
async function load(
  operation: Operation,
  { path, ...origin }: Origin,
  server: Server,
  salvage?: boolean,
): Promise<Loaded> {
  const { platform, realm: id, subject: slug } = operation
  const { database, header, leftOut } = await withCopier(operation, async (copier) => {
    operation.step('Checking the file')
    const { header, sha256 } = await copier('checkBackup', path)
    if (header.tenant?.id !== origin.id) throw damaged('it was replaced while it was being read')
    const migrations = migrationsOf(
      header,
      (engine) => platform.schemas[engine].migrations,
      server.engine as Engine,
    )
    operation.step('Creating the database')
    const database = await buildDatabase(operation, server, tenantSchema(migrations, []))
    operation.step('Loading and verifying')
    const leftOut = await copier(
      'loadBackup',
      locateDatabase(platform, database).location,
      path,
      sha256,
      salvage,
    )
    return { database, header, leftOut }
  })
  operation.step('Building indexes')
  const migrated = await completeLoaded(platform, locateDatabase(platform, database))
  const warnings = leftOut.map((name) => `Left out ${name}, which the migrations do not create.`)
  return {
    database,
    header,
    result: {
      id,
      slug,
      server: server.name,
      rows: header.rows,
      takenAt: header.createdAt,
      migrated,
      warnings,
    },
  }
}

/** Replaces a tenant's data with a backup's. Its users, keys, hosts and plan stay as they are. */
export async function startRestore(
  acting: Acting,
  { id, slug }: Pick<Tenant, 'id' | 'slug'>,
  file: string,
  options: RestoreOptions = {},
): Promise<Started<RestoreResult>> {
  const { platform } = acting
  const origin = await originOf(platform, file)
  if (origin.id !== id && !options.fromOtherTenant) {
    throw new Problem(
      'conflict',
      `That backup is of another tenant (${origin.slug}, ${origin.id}). Restore it under a new slug, or give --from-other-tenant.`,
    )
  }
  const server = options.server === undefined ? undefined : await requireServer(platform, options.server)
  return startOperation(
    acting,
    { kind: 'restore', realm: id, subject: slug, supersedes: true },
    options,
    async (operation) => {
      // What earlier restores replaced, which only a running server would otherwise drop.
      await dropUnwanted(platform, id)
      const from = await servingDatabase(platform, id)
      const { database, header, result } = await load(
        operation,
        origin,
        server ?? from.server,
        options.salvage,
      )
      const { previous, warnings } = await replaceDatabase(operation, from, database, header)
      return { ...result, previous, warnings: [...result.warnings, ...warnings] }
    },
  )
}

/** Restores one of the tenant's own stored backups in place. This is the one that a tenant's admin may use. */
export async function startRollback(
  acting: Acting,
  tenant: Pick<Tenant, 'id' | 'slug'>,
  backupId: string,
  watching: Watching = {},
): Promise<Started<RestoreResult>> {
  const backup = await requireBackup(acting.platform, backupId, tenant.id)
  const where = { realm: tenant.id, reason: 'before-restore' }
  if ((await acting.platform.catalog.db.backup.count({ where })) >= MAX_REPLACED_STATES)
    throw new Problem(
      'conflict',
      `What ${MAX_REPLACED_STATES} restores replaced is still kept. An operator can delete some of those backups.`,
    )
  return startRestore(acting, tenant, backupPath(acting.platform, backup), watching)
}

/** Makes a new tenant from a backup. Under its old slug, a tenant that is no longer here gets its old id back too. */
export async function startRestoreAsNew(
  acting: Acting,
  newSlug: string,
  file: string,
  options: RestoreOptions = {},
): Promise<Started<RestoreResult>> {
  const { platform } = acting
  const { db } = platform.catalog
  const { slug } = parseInput(z.object({ slug: slugSchema }), { slug: newSlug })
  await checkSlugFree(db, slug)
  const origin = await originOf(platform, file)
  const server = await chooseServer(platform, options.server)
  // A deleted tenant's id brings its backups with it.
  const returning =
    origin.slug === slug &&
    (await db.tenant.count({ where: { id: origin.id } })) === 0 &&
    (origin.ours || (await db.backup.count({ where: { realm: origin.id } })) === 0)
  return startOperation(
    acting,
    { kind: 'restore', realm: returning ? origin.id : randomUUID(), subject: slug },
    options,
    async (operation) => {
      const { database, header, result } = await load(operation, origin, server, options.salvage)
      const tables = await readOwnedTables(platform)
      operation.step('Adding the tenant')
      const warnings = await operation.commit(async () => {
        await audit(
          acting,
          OPERATOR_REALM,
          'tenant.restore',
          `Created ${slug} from a backup of ${origin.slug}`,
        )
        return insertSavedTenant(platform, tables, header.catalog, { database, slug })
      })
      if (!origin.ours) warnings.push(await describeGrants(platform, result.id))
      return { ...result, previous: null, warnings: [...result.warnings, ...warnings] }
    },
  )
}
