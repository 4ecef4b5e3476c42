import { z } from 'zod'
import { handoffPath } from '@/platform/auth/handoff'
import { visitorOf } from '@/platform/auth/visitor'
import { parseInput } from '@/platform/errors/parse-input'
import { isProblem, Problem } from '@/platform/errors/problem'
import { siblingUrl, subdomainOf } from '@/platform/hosts/public-url'
import { countAttempt, type Refund, type Throttle } from '@/platform/limits/throttle'
import type { Platform } from '@/platform/platform'
import { createTenantWithAdmin, firstAdmin } from '@/platform/tenants/create-with-admin'
import type { Tenant } from '@/platform/tenants/tenant'
import { checkSlugFree, slugSchema, tenantName } from '@/platform/tenants/tenant-input'
import { signUpSettings, type SignUpSettings } from './sign-up-settings'

export const FROM_ONE_ADDRESS: Throttle = { name: 'sign-up', attempts: 5, seconds: 3600 }
/** Bounds the databases that many addresses together can have made. */
const FROM_EVERYONE: Throttle = { name: 'sign-up-all', attempts: 200, seconds: 3600 }

/** A stranger may not take over the links that still lead to a renamed tenant. */
const AS_STRANGER = { takeFormerSlug: false }

const subdomain = z.object({ slug: z.string().trim().toLowerCase().pipe(slugSchema) })
const signUpSchema = z.object({ name: tenantName, ...subdomain.shape, ...firstAdmin })

export interface SignedUp {
  tenant: Tenant
  /** Signs the new admin in on the tenant's host, once. */
  url: string
}

export async function requireSignUp(platform: Platform): Promise<SignUpSettings> {
  const settings = await signUpSettings(platform)
  if (!settings.on) throw new Problem('not-found', 'Sign-up is turned off.')
  return settings
}

/** Resolves if someone signing up could have this subdomain now. It reserves nothing. */
export async function checkSubdomain(platform: Platform, typed: string): Promise<void> {
  await requireSignUp(platform)
  await checkSlugFree(platform.catalog.db, parseInput(subdomain, { slug: typed }).slug, AS_STRANGER)
}

/** Only a sign-up that makes a tenant counts towards the limits, so mistakes in the form cost nothing. */
export async function signUp(
  platform: Platform,
  headers: Pick<Headers, 'get'>,
  typed: Partial<z.input<typeof signUpSchema>>,
): Promise<SignedUp> {
  const { plan } = await requireSignUp(platform)
  const input = parseInput(signUpSchema, typed)
  await checkSlugFree(platform.catalog.db, input.slug, AS_STRANGER)

  const refunds: Refund[] = []
  async function create(): ReturnType<typeof createTenantWithAdmin> {
    refunds.push(await countAttempt(platform, FROM_ONE_ADDRESS, visitorOf(headers).address))
    refunds.push(await countAttempt(platform, FROM_EVERYONE, ''))
    return createTenantWithAdmin(
      { platform, actor: `${input.email} (sign-up)` },
      { ...input, plan },
      AS_STRANGER,
    )
  }
  const { tenant, admin } = await create().catch(async (error: unknown) => {
    await Promise.allSettled(refunds.map((refund) => refund()))
    const noServer = isProblem(error) && error.details.fields?.server !== undefined
    throw noServer
      ? new Problem('unavailable', 'No new site can be created just now. Try again later.')
      : error
  })

  const path = await handoffPath(platform, admin, { method: 'password' })
  // The browser's next request may reach a node that remembers this host as unknown.
  await platform.catalog.settled()
  return { tenant, url: siblingUrl(headers, subdomainOf(platform.settings, tenant.slug), path) }
}
