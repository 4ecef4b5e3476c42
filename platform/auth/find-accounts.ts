import { primaryHost, siblingUrl } from '@/platform/hosts/public-url'
import type { Platform } from '@/platform/platform'
import { findTenantById } from '@/platform/tenants/find-tenant'
import { checkPassword } from './check-password'
import { handoffPath } from './handoff'
import { visitorOf } from './visitor'

export interface AccountChoice {
  name: string
  host: string
  /** Signs in on that host, once. */
  url: string
}

/** Sign-in on the root host: the places that an address and password open. */
export async function findAccounts(
  platform: Platform,
  headers: Pick<Headers, 'get'>,
  { email, password, next }: { email: string; password: string; next?: string },
): Promise<AccountChoice[]> {
  const users = await checkPassword(platform, { realm: null, email, password, visitor: visitorOf(headers) })
  const choices: AccountChoice[] = []
  for (const user of users) {
    const tenant = user.tenantId === null ? null : await findTenantById(platform, user.tenantId)
    const host = primaryHost(platform.settings, tenant)
    // `next` is a path on the root host, which means nothing on a tenant's.
    const path = await handoffPath(platform, user, { method: 'password' }, tenant ? undefined : next)
    choices.push({
      name: tenant?.name ?? 'Operator console',
      host,
      url: tenant ? siblingUrl(headers, host, path) : path,
    })
  }
  return choices.sort((a, b) => a.name.localeCompare(b.name))
}
