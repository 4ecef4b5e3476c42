import type { Principal } from '@/platform/auth/principal'
import { Problem } from '@/platform/errors/problem'
import { findSite, type SiteLookup } from '@/platform/hosts/find-site'
import { isAddress, normalizeHost } from '@/platform/hosts/host-name'
import { findTenant, findTenantById } from '@/platform/tenants/find-tenant'
import type { Tenant } from '@/platform/tenants/tenant'

export interface Incoming {
  platform: SiteLookup
  headers: Pick<Headers, 'get'>
  principal: Principal
}

/** Gives the tenant that a request names in one way: undefined if it names none so, null if one that is not there. */
export type TenantSelector = (request: Incoming) => Promise<Tenant | null | undefined>

export const byHost: TenantSelector = async ({ platform, headers }) => {
  const host = normalizeHost(headers.get('host') ?? '')
  const site = await findSite(platform, host)
  if (site.kind === 'unknown') return isAddress(host) ? undefined : null
  return site.kind === 'root' ? undefined : site.tenant
}

export const byHeader: TenantSelector = async ({ platform, headers }) => {
  const named = headers.get('tenantid')
  return named ? findTenant(platform, named) : undefined
}

export const byCredential: TenantSelector = ({ platform, principal }) =>
  findTenantById(platform, principal.realm)

/** The first selector to name a tenant chooses it. Every later one, and the credential, must agree. */
export async function selectTenant(selectors: readonly TenantSelector[], request: Incoming): Promise<Tenant> {
  let selected: Tenant | undefined
  for (const selector of selectors) {
    const named = await selector(request)
    if (named === undefined) continue
    if (named?.id !== request.principal.realm) {
      throw new Problem(
        'forbidden',
        'The host, the tenantid header and the credential must all name the same tenant.',
      )
    }
    selected ??= named
  }
  if (!selected) throw new Problem('forbidden', 'The request names no tenant.')
  return selected
}
