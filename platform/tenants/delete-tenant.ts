import { audit } from '@/platform/audit/audit'
import type { Acting } from '@/platform/platform'
import { discardDatabase } from '@/platform/servers/provision'
import { OPERATOR_REALM } from '@/platform/users/realm'
import type { Tenant } from './tenant'

/** Removes the tenant with its users, logins, keys and links in one transaction, and then its databases. */
export async function deleteTenant(acting: Acting, { id, slug }: Tenant): Promise<void> {
  const { platform } = acting
  const databases = await platform.catalog.change(id, async (db) => {
    await db.tenant.delete({ where: { id } })
    await db.token.deleteMany({ where: { realm: id } })
    await db.auditEntry.deleteMany({ where: { realm: id } })
    await db.database.updateMany({ where: { tenantId: id }, data: { state: 'dropping' } })
    await audit(acting, OPERATOR_REALM, 'tenant.delete', `Deleted ${slug}`)
    return db.database.findMany({ where: { tenantId: id }, include: { server: true } })
  })
  for (const database of databases) await discardDatabase(platform, database)
}
