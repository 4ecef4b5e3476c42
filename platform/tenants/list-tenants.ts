import { listCatalog } from '@/platform/catalog/list-catalog'
import type { Platform } from '@/platform/platform'
import type { Listing, Query } from '@/platform/query/query'
import type { Listable } from '@/platform/resource/resource'
import { databaseSizes } from './database-sizes'
import { TENANT_STATES, type TenantState } from './tenant'

const VIEW = `SELECT t.id, t.slug, t.name, t."nameFolded", t.state, t."planName", t."createdAt", d."serverName",
  d."schemaVersion", lower(d."schemaVersion") AS "schemaVersionFolded"
  FROM "Tenant" t JOIN "Database" d ON d.id = t."databaseId"`

const BY_NAME = [{ field: 'name', descending: false }]

export interface TenantRow {
  id: string
  name: string
  slug: string
  state: TenantState
  plan: string
  server: string
  schema: string
  createdAt: string
  /** Null when the database cannot be reached. */
  bytes: number | null
  /** Whether the schema is the one that this release serves. */
  current: boolean
}

/** The fields of the tenants' table. Its filters offer the plans and servers that there are now. */
export async function tenantListable({ catalog: { db } }: Platform): Promise<Listable> {
  const plans = await db.plan.findMany({ orderBy: { name: 'asc' } })
  const servers = await db.server.findMany({ orderBy: { name: 'asc' } })
  const choice = { kind: 'choice', required: true } as const
  const text = { kind: 'text', required: true, max: 200 } as const
  return {
    model: 'TenantListing',
    fields: {
      id: { ...text, label: 'ID', prefolded: true, list: false },
      name: { ...text, label: 'Name', search: true },
      slug: { ...text, label: 'Subdomain', prefolded: true, search: true },
      state: { ...choice, label: 'State', options: TENANT_STATES },
      plan: {
        ...choice,
        label: 'Plan',
        column: 'planName',
        options: Object.fromEntries(plans.map(({ name, label }) => [name, label])),
      },
      server: {
        ...choice,
        label: 'Server',
        column: 'serverName',
        options: Object.fromEntries(servers.map(({ name }) => [name, name])),
      },
      schema: { ...text, label: 'Schema', column: 'schemaVersion' },
      createdAt: { kind: 'instant', label: 'Created', required: true },
    },
  }
}

export function isCurrentSchema({ schemas }: Platform, version: string): boolean {
  return Object.values(schemas).some((schema) => schema.version === version)
}

/** One page of tenants, by name unless the query sorts. Only that page's databases are measured. */
export async function listTenants(
  platform: Platform,
  listable: Listable,
  query: Query,
): Promise<Listing<TenantRow>> {
  const sorted = query.sort.length > 0 ? query : { ...query, sort: BY_NAME }
  const listing = await listCatalog(platform.catalog, listable, sorted, { scope: {}, view: VIEW })
  const rows = listing.rows as unknown as Omit<TenantRow, 'bytes' | 'current'>[]
  const sizes = await databaseSizes(
    platform,
    rows.map(({ id }) => id),
  )
  return {
    total: listing.total,
    rows: rows.map((row) => ({
      ...row,
      bytes: sizes.get(row.id) ?? null,
      current: isCurrentSchema(platform, row.schema),
    })),
  }
}

export async function countTenants({ catalog }: Platform): Promise<Record<TenantState, number>> {
  const groups = await catalog.db.tenant.groupBy({ by: 'state', _count: true })
  const count = (state: TenantState): number => groups.find((group) => group.state === state)?._count ?? 0
  return { active: count('active'), suspended: count('suspended'), maintenance: count('maintenance') }
}
