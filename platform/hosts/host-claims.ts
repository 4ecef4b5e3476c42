import { randomBytes } from 'node:crypto'
import { audit } from '@/platform/audit/audit'
import { invalidField, Problem } from '@/platform/errors/problem'
import { countAttempt } from '@/platform/limits/throttle'
import type { Acting, Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import { addHost, isUnderRoot, parseCustomHost, rootHostRefusal } from './custom-hosts'
import { isHostName } from './host-name'
import { txtRecords } from './txt-records'

/** Hosts and claims together. Each host may cost the installation a certificate. */
export const MAX_HOSTS = 50
export const DNS_CHECKS = { name: 'dns-check', attempts: 60, seconds: 600 }
const RECORD_LABEL = '_freehold'

export interface Claim {
  host: string
  /** The TXT record that proves it. */
  record: { name: string; value: string }
}

function toClaim({ host, proof }: { host: string; proof: string }): Claim {
  return { host, record: { name: `${RECORD_LABEL}.${host}`, value: proof } }
}

export async function listClaims({ catalog }: Platform, tenant: Tenant): Promise<Claim[]> {
  const rows = await catalog.db.hostClaim.findMany({
    where: { tenantId: tenant.id },
    orderBy: { createdAt: 'desc' },
  })
  return rows.map(toClaim)
}

/** Claiming again gives the same record. It never tells whether another tenant has or claims the host. */
export async function claimHost(acting: Acting, { id: tenantId }: Tenant, typed: string): Promise<Claim> {
  const { settings, catalog } = acting.platform
  const host = parseCustomHost(settings, typed)
  if (isUnderRoot(settings, host)) throw rootHostRefusal(settings)
  if (!isHostName(`${RECORD_LABEL.replace('_', 'x')}.${host}`))
    throw invalidField('host', 'That host is too long to have a TXT record under it.')

  return catalog.change(tenantId, async (db) => {
    const claims = await db.hostClaim.findMany({ where: { tenantId } })
    const existing = claims.find((claim) => claim.host === host)
    if (existing) return toClaim(existing)
    const hosts = await db.host.findMany({ where: { tenantId } })
    if (hosts.some((own) => own.host === host))
      throw invalidField('host', `${host} already serves this site.`)
    if (hosts.length + claims.length >= MAX_HOSTS)
      throw invalidField('host', `A site can have ${MAX_HOSTS} hosts and claims. Remove one first.`)
    const proof = `freehold-verify=${randomBytes(16).toString('hex')}`
    await audit(acting, tenantId, 'host.claim', `Claimed the host ${host}`)
    return toClaim(await db.hostClaim.create({ data: { tenantId, host, proof } }))
  })
}

async function requireClaim(platform: Platform, tenant: Tenant, host: string): Promise<Claim> {
  const row = await platform.catalog.db.hostClaim.findFirst({ where: { tenantId: tenant.id, host } })
  if (!row) throw new Problem('not-found', `There is no open claim to ${host}.`)
  return toClaim(row)
}

/** Turns a claim into a host, if DNS has its record. */
export async function proveHost(acting: Acting, tenant: Tenant, typed: string): Promise<string> {
  const { platform } = acting
  const host = parseCustomHost(platform.settings, typed)
  const { name } = (await requireClaim(platform, tenant, host)).record
  await countAttempt(platform, DNS_CHECKS, tenant.id)
  // Asked before the catalog's lock is taken, which a slow name server would otherwise hold against everyone.
  const found = await txtRecords(platform.settings, name)

  return platform.catalog.change(tenant.id, async () => {
    const { record } = await requireClaim(platform, tenant, host)
    if (found.some((value) => value.trim() === record.value)) return addHost(acting, tenant, host)
    const seen =
      found.length > 0
        ? `No TXT record at ${name} has this claim's value.`
        : `There is no TXT record at ${name} yet.`
    throw new Problem('invalid', `${seen} A change to DNS can take a while to show.`)
  })
}
