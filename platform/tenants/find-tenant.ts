import type { Catalog, CatalogDb } from '@/platform/catalog/catalog'
import { Problem } from '@/platform/errors/problem'
import { resolveTheme } from '@/platform/theme/theme'
import type { Tenant } from './tenant'

/** The part of the platform that finding a tenant needs. */
export interface WithCatalog {
  catalog: Catalog
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/

async function loadTenant(db: CatalogDb, id: string): Promise<Tenant | null> {
  const row = await db.tenant.findFirst({
    where: { id },
    omit: { nameFolded: true, planName: true, databaseId: true },
    include: { plan: true, hosts: { select: { host: true, primary: true }, orderBy: { host: 'asc' } } },
  })
  return row && ({ ...row, theme: resolveTheme(row.theme) } as Tenant)
}

export function findTenantById({ catalog }: WithCatalog, id: string): Promise<Tenant | null> {
  return catalog.cached(
    `tenant:${id}`,
    (db) => loadTenant(db, id),
    () => id,
  )
}

export async function findTenantBySlug(platform: WithCatalog, slug: string): Promise<Tenant | null> {
  const found = await platform.catalog.cached(
    `slug:${slug}`,
    (db) => db.tenant.findFirst({ where: { slug }, select: { id: true } }),
    ({ id }) => id,
  )
  return found && findTenantById(platform, found.id)
}

/** By id or slug, in any letter case. */
export async function findTenant(platform: WithCatalog, idOrSlug: string): Promise<Tenant | null> {
  const key = idOrSlug.trim().toLowerCase()
  if (!/^[a-z0-9-]{1,63}$/.test(key)) return null
  return UUID.test(key) ? findTenantById(platform, key) : findTenantBySlug(platform, key)
}

export async function requireTenant(platform: WithCatalog, idOrSlug: string): Promise<Tenant> {
  const tenant = await findTenant(platform, idOrSlug)
  if (!tenant) throw new Problem('not-found', `There is no tenant called ${idOrSlug}.`)
  return tenant
}
