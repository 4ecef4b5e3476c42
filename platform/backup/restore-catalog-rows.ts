import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import type { CatalogDb } from '@/platform/catalog/catalog'
import type { ColumnType } from '@/platform/copy/table'
import type { Neutral } from '@/platform/copy/values'
import { classifyHost } from '@/platform/hosts/host-name'
import type { Platform } from '@/platform/platform'
import type { DatabaseRow } from '@/platform/servers/locate'
import { insertTenant, type TenantColumns } from '@/platform/tenants/create-tenant'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { DEFAULT_PLAN } from '@/platform/tenants/tenant'
import { SECRET_COLUMN, TENANT_TABLE, type OwnedTable } from './catalog-rows'
import type { CatalogRows } from './format/lines'

/**
 * All that a restore in place takes from the catalog's rows. Who may get in, and what the operator has granted, stay
 * as they are now: a tenant's admin can roll back.
 */
const ROLLED_BACK = { columns: ['name', 'nameFolded', 'title', 'theme', 'config'], tables: ['Logo'] }
/** A copy does not get these while the original is here: they lead to one tenant only. */
const ONE_TENANT_ONLY = new Set(['Host', 'HostClaim', 'ApiKey'])

type Row = Record<string, unknown>

interface Model {
  findFirst(args: { where: Row }): Promise<unknown>
  createMany(args: { data: Row[] }): Promise<unknown>
  deleteMany(args: { where: Row }): Promise<unknown>
}

const TO_PRISMA: Partial<Record<ColumnType, (value: Exclude<Neutral, null>) => unknown>> = {
  integer: (value) => (typeof value === 'string' ? BigInt(value) : value),
  instant: (value) => new Date(String(value)),
  json: (value) => JSON.parse(String(value)),
  bytes: (value) => Buffer.from(String(value), 'base64'),
}

function modelOf(db: CatalogDb, table: string): Model {
  return Reflect.get(db, table.charAt(0).toLowerCase() + table.slice(1)) as Model
}

/** A table's saved rows as Prisma takes them, without blanks and the columns that this catalog does not have. */
function rowsOf(saved: CatalogRows[], table: OwnedTable | undefined): Row[] {
  const { columns = [], rows = [] } = saved.find(({ name }) => name === table?.name) ?? {}
  return rows.map((values) => {
    const entries = columns.flatMap(({ name, type }, index) => {
      const value = values[index] ?? null
      if (value === null || name === table?.counter || !table?.columns.some((column) => column.name === name))
        return []
      return [[name, TO_PRISMA[type]?.(value) ?? value]]
    })
    return Object.fromEntries(entries) as Row
  })
}

function pick(row: Row, names: readonly string[]): Row {
  return Object.fromEntries(names.filter((name) => name in row).map((name) => [name, row[name]]))
}

/** Call it inside the restore's commit. */
export async function rollBackSettings(
  db: CatalogDb,
  tables: OwnedTable[],
  saved: CatalogRows[],
  tenantId: string,
): Promise<void> {
  const [tenant = {}] = rowsOf(saved, tables[0])
  await db.tenant.update({ where: { id: tenantId }, data: pick(tenant, ROLLED_BACK.columns) })
  for (const table of tables.filter(({ name }) => ROLLED_BACK.tables.includes(name))) {
    await modelOf(db, table.name).deleteMany({ where: { tenantId } })
    await modelOf(db, table.name).createMany({
      data: rowsOf(saved, table).map((row) => ({ ...row, tenantId })),
    })
  }
}

function canUnseal({ secret }: Platform, value: unknown): boolean {
  return typeof value !== 'string' || !value.startsWith('v1.') || secret.canUnseal(value)
}

/** Why a row cannot go into this catalog, if it cannot. */
async function obstacle(platform: Platform, table: OwnedTable, row: Row): Promise<string | undefined> {
  for (const { name } of table.columns.filter((column) => SECRET_COLUMN.test(column.name))) {
    if (!(name in row) && table.required.includes(name)) return 'the file holds no secrets'
    if (!canUnseal(platform, row[name])) return 'it is encrypted with another FREEHOLD_SECRET'
  }
  if (
    table.name === 'Host' &&
    classifyHost(String(row.host), platform.settings.FREEHOLD_ROOT_DOMAIN).kind !== 'custom'
  )
    return `${String(row.host)} belongs to this installation`
  // A key that names the new tenant, or an id that was just made, cannot be taken.
  for (const key of table.keys.filter((columns) =>
    columns.every((name) => name in row && !/^(id|realm|tenantId)$/.test(name)),
  )) {
    if (await modelOf(platform.catalog.db, table.name).findFirst({ where: pick(row, key) }))
      return `its ${key.join(' and ')} is in use here`
  }
  return undefined
}

async function tenantColumns(
  platform: Platform,
  saved: Row,
  slug: string,
  warnings: Set<string>,
): Promise<TenantColumns> {
  const columns = { ...saved, slug } as TenantColumns
  if (!(await platform.catalog.db.plan.findUnique({ where: { name: columns.planName } }))) {
    warnings.add(`There is no plan called ${columns.planName} here, so it is on the default plan.`)
    columns.planName = DEFAULT_PLAN
  }
  if (columns.package && !Object.hasOwn(platform.application.packages, columns.package)) {
    warnings.add(`There is no package called ${columns.package} here, so it uses none.`)
    Object.assign(columns, { package: null, bindings: {} })
  }
  return columns
}

/** Adds a tenant with all its saved rows, under new ids. Call it inside the restore's commit. Returns warnings. */
export async function insertSavedTenant(
  platform: Platform,
  tables: OwnedTable[],
  saved: CatalogRows[],
  { database, slug }: { database: DatabaseRow; slug: string },
): Promise<string[]> {
  const { db } = platform.catalog
  const warnings = new Set<string>()
  const [tenant = {}] = rowsOf(saved, tables[0])
  const isCopy = (await db.tenant.count({ where: { id: String(tenant.id) } })) > 0
  await insertTenant(platform, database, await tenantColumns(platform, tenant, slug, warnings))

  const ids = new Map<unknown, string>([[tenant.id, database.tenantId]])
  for (const table of tables) {
    if (table.name === TENANT_TABLE || (isCopy && ONE_TENANT_ONLY.has(table.name))) continue
    const data: Row[] = []
    for (const row of rowsOf(saved, table)) {
      if (z.uuid().safeParse(row.id).success) ids.set(row.id, randomUUID())
      const renamed = Object.fromEntries(
        Object.entries(row).map(([name, value]) => [name, ids.get(value) ?? value]),
      )
      for (const name of ['tenantId', 'realm'])
        if (table.columns.some((column) => column.name === name)) renamed[name] = database.tenantId
      const reason = await obstacle(platform, table, renamed)
      if (reason) warnings.add(`Left out from ${table.name}: ${reason}.`)
      else data.push(renamed)
    }
    if (data.length > 0) await modelOf(db, table.name).createMany({ data })
  }
  return [...warnings]
}

/** What a file from outside has given a tenant that is the operator's to give. */
export async function describeGrants(platform: Platform, tenantId: string): Promise<string> {
  const { plan, package: code, features, bindings, hosts } = await requireTenant(platform, tenantId)
  const grants = [
    `plan ${plan.name}`,
    ...(code ? [`package ${code}`] : []),
    ...Object.keys(features)
      .filter((path) => features[path])
      .map((path) => `feature ${path}`),
    ...Object.keys({ ...bindings.services, ...bindings.views }).map((name) => `binding ${name}`),
    ...hosts.map(({ host }) => `host ${host}`),
  ]
  return `The file is a download or another installation's, so check what it grants: ${grants.join(', ')}.`
}
