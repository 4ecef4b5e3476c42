import { headers } from 'next/headers'
import { forbidden, notFound, redirect } from 'next/navigation'
import { cache } from 'react'
import { userFromCookie } from '@/platform/auth/login-cookie'
import type { UserPrincipal } from '@/platform/auth/principal'
import { isProblem } from '@/platform/errors/problem'
import type { Application } from '@/platform/extension/application'
import { compose } from '@/platform/extension/composition'
import type { NavigationEntry } from '@/platform/extension/definitions'
import type { FeaturePath, Features, Views } from '@/platform/extension/registry'
import { featuresOf } from '@/platform/features/tenant-features'
import { admit, checkServing } from '@/platform/guard/admit'
import { permits, type Rule } from '@/platform/guard/rule'
import type { ActingContext } from '@/platform/guard/acting-context'
import { findSite, type Site } from '@/platform/hosts/find-site'
import { exchanges } from '@/platform/observability/exchange'
import { currentPlatform, type Acting, type Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { routes } from '@/routes'

/** A public page or action on the root host. */
export interface Visit {
  platform: Platform
  headers: Headers
  /** Whoever is signed in to this host's realm. */
  user: UserPrincipal | null
}

/** A public page or action on a tenant's host. It has the tenant's look and features, and no database. */
export interface TenantVisit extends Visit {
  tenant: Tenant
  features: Features
  views: Views
  /** The entries that the signed-in user may follow. */
  navigation: NavigationEntry[]
}

export interface OperatorContext extends Acting {
  principal: UserPrincipal
}

export interface Guard {
  /** For a tenant's pages and server actions. Leads to sign-in, a 404 or a 403 unless the rule is met. */
  enterTenant(this: void, rule: Rule): Promise<ActingContext<UserPrincipal>>
  visitTenant(this: void, feature?: FeaturePath): Promise<TenantVisit>
  enterOperator(this: void): Promise<OperatorContext>
  visitRoot(this: void): Promise<Visit>
}

/** Turns a page's problem into Next.js's 404 or 403. */
export async function orRefuse<T>(work: Promise<T> | (() => T)): Promise<T> {
  try {
    return await (typeof work === 'function' ? work() : work)
  } catch (error) {
    if (isProblem(error, 'not-found')) notFound()
    if (isProblem(error, 'forbidden')) forbidden()
    throw error
  }
}

/** What the request's host serves, looked up once for a rendering. The tenant is never taken from the path. */
export const currentSite = cache(async (): Promise<Site> => {
  const host = (await headers()).get('host')
  return findSite(currentPlatform(), host)
})

export const visit = cache(async (realm: string): Promise<Visit> => {
  const platform = currentPlatform()
  const incoming = await headers()
  const user = await userFromCookie(platform, incoming)
  return { platform, headers: incoming, user: user?.realm === realm ? user : null }
})

async function hostTenant(): Promise<Tenant> {
  const site = await currentSite()
  if (site.kind !== 'tenant') notFound()
  await orRefuse(() => checkServing(site.tenant))
  return site.tenant
}

function signInFirst(): never {
  const url = new URL(exchanges.getStore()?.url ?? '/', 'http://here.invalid')
  url.searchParams.delete('_rsc')
  redirect(routes.account.login({ callbackUrl: url.pathname + url.search }))
}

export function createGuard(application: Application): Guard {
  async function visitRoot(): Promise<Visit> {
    if ((await currentSite()).kind !== 'root') notFound()
    return visit(OPERATOR_REALM)
  }

  return {
    visitRoot,

    async enterTenant(rule) {
      const { user, ...request } = await visit((await hostTenant()).id)
      return orRefuse(admit(application, { ...request, principal: user ?? signInFirst() }, rule))
    },

    async visitTenant(feature) {
      const tenant = await hostTenant()
      const features = await featuresOf(application, tenant)
      if (feature && !features.isOn(feature)) notFound()
      const { views, navigation } = await compose(application, tenant)
      const { user, ...request } = await visit(tenant.id)
      const permitted = user ? navigation.filter((entry) => permits(entry, features, user)) : []
      return { ...request, user, tenant, features, views, navigation: permitted }
    },

    async enterOperator() {
      const { platform, user } = await visitRoot()
      const principal = user ?? signInFirst()
      return { platform, principal, actor: principal.label }
    },
  }
}
