import { z } from 'zod'
import type { Prisma } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { parseInput } from '@/platform/errors/parse-input'
import { checkBindingsSurvive } from '@/platform/extension/binding-fault'
import type { Acting } from '@/platform/platform'
import { fold } from '@/platform/resource/fold'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { requireTenant } from './find-tenant'
import type { Tenant, TenantState } from './tenant'
import { checkPackage, checkPlan, checkSlugFree, claimSlug, slugSchema, tenantName } from './tenant-input'

type Columns = Prisma.TenantUncheckedUpdateInput

export interface TenantChange {
  action: string
  summary: string
  /** The log that tells of it. The operator's doings go in the installation's, the admins' in the tenant's own. */
  log: 'operator' | 'tenant'
}

/** Changes a tenant's row. `edit` gets the tenant as it is under the catalog's lock, not as it was cached. */
export function changeTenant(
  acting: Acting,
  { id }: Pick<Tenant, 'id'>,
  { action, summary, log }: TenantChange,
  edit: (current: Tenant) => Columns | Promise<Columns>,
): Promise<Tenant> {
  const { platform } = acting
  return platform.catalog.change(id, async (db) => {
    const current = await requireTenant(platform, id)
    await db.tenant.update({ where: { id }, data: await edit(current) })
    if (log === 'tenant') await audit(acting, id, action, summary)
    else await audit(acting, OPERATOR_REALM, action, `${current.slug}: ${summary}`)
    return requireTenant(platform, id)
  })
}

export function setTenantState(acting: Acting, tenant: Tenant, state: TenantState): Promise<Tenant> {
  const summary = { active: 'Resumed', suspended: 'Suspended', maintenance: 'Put into maintenance' }[state]
  return changeTenant(acting, tenant, { action: 'tenant.state', summary, log: 'operator' }, () => ({ state }))
}

/** The old subdomain redirects to the new one. */
export async function renameTenant(acting: Acting, tenant: Tenant, newSlug: string): Promise<Tenant> {
  const { platform } = acting
  const { slug } = parseInput(z.object({ slug: slugSchema }), { slug: newSlug })
  return changeTenant(
    acting,
    tenant,
    { action: 'tenant.rename', summary: `Renamed to ${slug}`, log: 'operator' },
    async (current) => {
      await checkSlugFree(platform.catalog.db, slug)
      await claimSlug(platform, slug)
      await platform.catalog.db.formerSlug.create({ data: { slug: current.slug, tenantId: current.id } })
      return { slug }
    },
  )
}

async function setTenantName(acting: Acting, tenant: Tenant, newName: string): Promise<Tenant> {
  const { name } = parseInput(z.object({ name: tenantName }), { name: newName })
  return changeTenant(
    acting,
    tenant,
    { action: 'tenant.name', summary: `Named ${name}`, log: 'operator' },
    () => ({
      name,
      nameFolded: fold(name),
    }),
  )
}

export function setTenantPlan(acting: Acting, tenant: Tenant, plan: string): Promise<Tenant> {
  return changeTenant(
    acting,
    tenant,
    { action: 'tenant.plan', summary: `Put on the plan ${plan}`, log: 'operator' },
    async () => {
      await checkPlan(acting.platform.catalog.db, plan)
      return { planName: plan }
    },
  )
}

export function setTenantPackage(acting: Acting, tenant: Tenant, name: string | null): Promise<Tenant> {
  const summary = name === null ? 'Uses no package' : `Uses the package ${name}`
  return changeTenant(
    acting,
    tenant,
    { action: 'tenant.package', summary, log: 'operator' },
    async (current) => {
      if (name !== null) checkPackage(acting.platform, name)
      await checkBindingsSurvive(acting.platform.application, current, name)
      return { package: name }
    },
  )
}

export interface TenantEdit {
  slug?: string
  name?: string
  plan?: string
  package?: string | null
}

/** Applies whatever differs from the tenant as it is, all or nothing. */
export function editTenant(acting: Acting, { id }: Tenant, edit: TenantEdit): Promise<Tenant> {
  const differs = <T>(asked: T | undefined, current: T): asked is T =>
    asked !== undefined && asked !== current
  return acting.platform.catalog.change(id, async () => {
    const tenant = await requireTenant(acting.platform, id)
    if (differs(edit.name, tenant.name)) await setTenantName(acting, tenant, edit.name)
    if (differs(edit.plan, tenant.plan.name)) await setTenantPlan(acting, tenant, edit.plan)
    if (differs(edit.package, tenant.package)) await setTenantPackage(acting, tenant, edit.package)
    if (differs(edit.slug, tenant.slug)) await renameTenant(acting, tenant, edit.slug)
    return requireTenant(acting.platform, id)
  })
}
