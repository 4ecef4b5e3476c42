import { enterOperator, enterTenant, visitRoot, visitTenant } from '@/app/guard'
import type { UserPrincipal } from '@/platform/auth/principal'
import type { FeaturePath } from '@/platform/extension/registry'
import { currentSite, type Visit } from '@/platform/next/guard'
import type { Acting } from '@/platform/platform'
import { DEFAULT_LOOK, type Look } from '@/platform/theme/look'
import { OPERATOR_REALM } from '@/platform/users/realm'

// The guards of the pages that a tenant's host and the root host share: each goes to its own host's door.

export async function visitRealm(feature?: FeaturePath): Promise<Visit & { realm: string; look: Look }> {
  if ((await currentSite()).kind === 'root')
    return { ...(await visitRoot()), realm: OPERATOR_REALM, look: DEFAULT_LOOK }
  const visit = await visitTenant(feature)
  return { ...visit, realm: visit.tenant.id, look: visit.tenant }
}

export async function enterRealm(): Promise<Acting & { principal: UserPrincipal }> {
  return (await currentSite()).kind === 'root' ? enterOperator() : enterTenant({})
}
