import { domainToASCII } from 'node:url'
import { audit } from '@/platform/audit/audit'
import { invalidField, Problem } from '@/platform/errors/problem'
import type { Acting } from '@/platform/platform'
import type { Settings } from '@/platform/settings/settings'
import type { Tenant } from '@/platform/tenants/tenant'
import { classifyHost, normalizeHost } from './host-name'
import { subdomainOf } from './public-url'

/** A host as typed, in the form in which it is stored. International names become their ASCII form. */
export function parseCustomHost(settings: Settings, typed: string): string {
  const host = /[/\\@?#\s]/.test(typed.trim()) ? '' : domainToASCII(normalizeHost(typed))
  const found = classifyHost(host, settings.FREEHOLD_ROOT_DOMAIN)
  if (found.kind === 'custom') return found.host
  if (found.kind !== 'invalid' || isUnderRoot(settings, host)) throw rootHostRefusal(settings)
  throw invalidField('host', 'Give a host name alone, such as jobs.example.com.')
}

export function isUnderRoot(settings: Settings, host: string): boolean {
  return host.endsWith(`.${settings.FREEHOLD_ROOT_DOMAIN}`)
}

export function rootHostRefusal({ FREEHOLD_ROOT_DOMAIN: root }: Settings): Problem {
  return invalidField(
    'host',
    `${root} and its subdomains belong to the installation. Give a host under another domain.`,
  )
}

/** Serves the tenant on a host with no proof asked, as only the operator may. */
export async function addHost(acting: Acting, tenant: Tenant, typed: string): Promise<string> {
  const host = parseCustomHost(acting.platform.settings, typed)
  await acting.platform.catalog.change(tenant.id, async (db) => {
    const taken = await db.host.findUnique({ where: { host } })
    if (taken?.tenantId === tenant.id) return
    if (taken) throw new Problem('conflict', `${host} already serves another tenant.`)
    await db.hostClaim.deleteMany({ where: { host, tenantId: tenant.id } })
    await db.host.create({ data: { host, tenantId: tenant.id } })
    await audit(acting, tenant.id, 'host.add', `Added the host ${host}`)
  })
  return host
}

/** Removes a host, or a claim to one. */
export async function removeHost(acting: Acting, tenant: Tenant, typed: string): Promise<string> {
  const host = parseCustomHost(acting.platform.settings, typed)
  await acting.platform.catalog.change(tenant.id, async (db) => {
    const where = { host, tenantId: tenant.id }
    if ((await db.hostClaim.deleteMany({ where })).count > 0)
      return audit(acting, tenant.id, 'host.withdraw', `Withdrew the claim to ${host}`)
    const { count } = await db.host.deleteMany({ where })
    if (count === 0) throw new Problem('not-found', `${host} is not a host of ${tenant.slug}.`)
    await audit(acting, tenant.id, 'host.remove', `Removed the host ${host}`)
  })
  return host
}

/** Chooses the host used in links: a proven one, or the subdomain, for which null also stands. */
export async function setPrimaryHost(acting: Acting, tenant: Tenant, typed: string | null): Promise<void> {
  const { settings } = acting.platform
  const subdomain = typed === null || normalizeHost(typed) === subdomainOf(settings, tenant.slug)
  const host = subdomain ? null : parseCustomHost(settings, typed)
  await acting.platform.catalog.change(tenant.id, async (db) => {
    await db.host.updateMany({ where: { tenantId: tenant.id }, data: { primary: false } })
    if (host !== null) {
      const { count } = await db.host.updateMany({
        where: { host, tenantId: tenant.id },
        data: { primary: true },
      })
      if (count === 0) throw new Problem('not-found', `${host} is not a host of ${tenant.slug}.`)
    }
    await audit(acting, tenant.id, 'host.primary', `Made ${host ?? 'the subdomain'} the primary host`)
  })
}
