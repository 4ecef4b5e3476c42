import { publicUrl } from '@/platform/hosts/public-url'
import type { Platform } from '@/platform/platform'
import type { TenantState } from './tenant'

export interface TenantSummary {
  id: string
  slug: string
  name: string
  url: string
  state: TenantState
  plan: string
  package: string | null
  server: string
  schemaVersion: string
  hosts: string[]
  createdAt: Date
}

/** One tenant, or all of them by slug. */
export async function describeTenants(
  { catalog, settings }: Platform,
  id?: string,
): Promise<TenantSummary[]> {
  const rows = await catalog.db.tenant.findMany({
    where: { id },
    include: { hosts: true, database: true },
    orderBy: { slug: 'asc' },
  })
  return rows.map((row) => ({
    id: row.id,
    slug: row.slug,
    name: row.name,
    url: publicUrl(settings, row),
    state: row.state as TenantState,
    plan: row.planName,
    package: row.package,
    server: row.database.serverName,
    schemaVersion: row.database.schemaVersion,
    hosts: row.hosts.map(({ host }) => host),
    createdAt: row.createdAt,
  }))
}
