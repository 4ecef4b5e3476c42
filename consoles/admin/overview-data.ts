import type { AuditRow } from '@/platform/audit/audit-entries'
import { listAudit } from '@/platform/audit/list-audit'
import type { ActingContext } from '@/platform/guard/acting-context'
import { listClaims } from '@/platform/hosts/host-claims'
import { publicUrl } from '@/platform/hosts/public-url'
import { countActiveKeys } from '@/platform/keys/list-keys'
import { EMPTY_QUERY } from '@/platform/query/query'
import type { Tenant } from '@/platform/tenants/tenant'

export interface OverviewData {
  tenant: Tenant
  url: string
  users: number
  features: { on: number; allowed: number }
  claims: number
  /** Null while the API is off. */
  api: { keys: number; rateLimit: number } | null
  recent: AuditRow[]
}

export async function overviewData({ platform, tenant, features }: ActingContext): Promise<OverviewData> {
  const [users, claims, keys, recent] = await Promise.all([
    platform.catalog.db.user.count({ where: { realm: tenant.id } }),
    listClaims(platform, tenant),
    countActiveKeys(platform, tenant),
    listAudit(platform, tenant.id, { ...EMPTY_QUERY, take: 6 }),
  ])
  const rateLimit = platform.settings.FREEHOLD_RATE_LIMIT ?? tenant.plan.rateLimit
  return {
    tenant,
    url: publicUrl(platform.settings, tenant),
    users,
    features: {
      on: features.all.filter(({ on }) => on).length,
      allowed: features.all.filter(({ allowed }) => allowed).length,
    },
    claims: claims.length,
    api: features.isOn('api') ? { keys, rateLimit } : null,
    recent: recent.rows,
  }
}
