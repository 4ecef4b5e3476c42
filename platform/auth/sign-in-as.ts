import { audit } from '@/platform/audit/audit'
import { Problem } from '@/platform/errors/problem'
import { checkServing } from '@/platform/guard/admit'
import { siblingUrl, subdomainOf } from '@/platform/hosts/public-url'
import type { Acting } from '@/platform/platform'
import { requireTenant } from '@/platform/tenants/find-tenant'
import type { UserRef } from '@/platform/users/change-user'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { requireUser } from '@/platform/users/users'
import { handoffPath } from './handoff'

const IMPERSONATION_MINUTES = 30

/**
 * A URL that signs an operator in as a tenant's user, once. `operator.actor` is the operator's address, and `headers`
 * are those of the operator's request, which give the scheme and port.
 */
export async function signInAs(
  operator: Acting,
  headers: Pick<Headers, 'get'>,
  { realm, id }: UserRef,
): Promise<string> {
  const { platform, actor } = operator
  const tenant = await requireTenant(platform, realm)
  checkServing(tenant)
  const user = await requireUser(platform, tenant.id, id)
  if (user.disabled) throw new Problem('conflict', `${user.email} is disabled. Enable the user first.`)
  const path = await platform.catalog.change(tenant.id, async () => {
    const summary = `Asked to sign in as ${user.email} for ${IMPERSONATION_MINUTES} minutes`
    await audit(operator, tenant.id, 'login.impersonate', summary)
    await audit(operator, OPERATOR_REALM, 'login.impersonate', `${summary} at ${tenant.slug}`)
    return handoffPath(platform, user, {
      method: 'operator',
      impersonator: actor,
      seconds: IMPERSONATION_MINUTES * 60,
    })
  })
  // Never a host of the tenant's own, whose DNS may lead the operator and the token anywhere.
  return siblingUrl(headers, subdomainOf(platform.settings, tenant.slug), path)
}
