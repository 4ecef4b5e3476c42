import { domainToASCII } from 'node:url'
import { audit } from '@/platform/audit/audit'
import { invalidField, Problem } from '@/platform/errors/problem'
import type { Acting } from '@/platform/platform'
import type { Settings } from '@/platform/settings/settings'
import type { Tenant } from '@/platform/tenants/tenant'
import { classifyHost, normalizeHost } from './host-name'

/** A host as typed, in the form in which it is stored. International names become their ASCII form. */
export function parseCustomHost(settings: Settings, typed: string): string {
  const host = /[/@\s]/.test(typed.trim()) ? '' : domainToASCII(normalizeHost(typed))
  const found = classifyHost(host, settings.FREEHOLD_ROOT_DOMAIN)
  if (found.kind === 'custom') return found.host
  const reason =
    found.kind === 'invalid'
      ? 'Give a host name alone, such as jobs.example.com.'
      : `${settings.FREEHOLD_ROOT_DOMAIN} and its subdomains belong to the installation. Give a host of the tenant's own.`
  throw invalidField('host', reason)
}

export async function addHost(acting: Acting, tenant: Tenant, typed: string): Promise<string> {
  const host = parseCustomHost(acting.platform.settings, typed)
  await acting.platform.catalog.change(tenant.id, async (db) => {
    const taken = await db.host.findUnique({ where: { host } })
    if (taken?.tenantId === tenant.id) return
    if (taken) throw new Problem('conflict', `${host} already serves another tenant.`)
    await db.host.create({ data: { host, tenantId: tenant.id } })
    await audit(acting, tenant.id, 'host.add', `Added the host ${host}`)
  })
  return host
}

export async function removeHost(acting: Acting, tenant: Tenant, typed: string): Promise<string> {
  const host = parseCustomHost(acting.platform.settings, typed)
  await acting.platform.catalog.change(tenant.id, async (db) => {
    const { count } = await db.host.deleteMany({ where: { host, tenantId: tenant.id } })
    if (count === 0) throw new Problem('not-found', `${host} is not a host of ${tenant.slug}.`)
    await audit(acting, tenant.id, 'host.remove', `Removed the host ${host}`)
  })
  return host
}

/** Chooses the host used in links. Null means the subdomain. */
export function setPrimaryHost(acting: Acting, tenant: Tenant, host: string | null): Promise<void> {
  return acting.platform.catalog.change(tenant.id, async (db) => {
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
