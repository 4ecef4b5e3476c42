import type { Platform } from '@/platform/platform'
import { databaseSizes } from './database-sizes'

export interface TenantUsage {
  /** Null when the database cannot be reached. */
  bytes: number | null
  /** Those that count towards the plan's limit: all but the disabled. */
  users: number
}

export async function tenantUsage(platform: Platform, id: string): Promise<TenantUsage> {
  return {
    bytes: (await databaseSizes(platform, [id])).get(id) ?? null,
    users: await platform.catalog.db.user.count({ where: { realm: id, disabled: false } }),
  }
}
