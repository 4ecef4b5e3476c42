import { z } from 'zod'
import type { SsoProvider } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { lineOfText, parseInput } from '@/platform/errors/parse-input'
import { invalidField, isProblem, Problem } from '@/platform/errors/problem'
import { isHostName } from '@/platform/hosts/host-name'
import { publicUrl, subdomainOf } from '@/platform/hosts/public-url'
import { countAttempt } from '@/platform/limits/throttle'
import type { Acting, Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import { isOnFor } from '@/platform/users/realm-site'
import { routes } from '@/routes'
import { discover } from './discovery'
import { endPasswordLogins } from './requirement'

const BY_TENANT = { name: 'sso-settings', attempts: 60, seconds: 15 * 60 }

const ssoSchema = z.object({
  label: lineOfText(40),
  issuer: lineOfText(500)
    .overwrite((text) => text.replace(/\/\.well-known\/openid-configuration$/, ''))
    .refine(
      (text) => URL.canParse(text) && /^https?:\/\/[^/?#@]+(\/[^?#]*)?$/.test(text),
      'Give a URL such as https://login.example.com, without a query or a user name.',
    ),
  clientId: lineOfText(500),
  /** Left out to keep the stored one. */
  clientSecret: lineOfText(2000).optional(),
  required: z.boolean().default(false),
  newUserRole: z.enum(['viewer', 'member'], 'Choose viewer or member.').nullable().default(null),
  domains: z
    .string()
    .max(2000, 'Use at most 2,000 characters.')
    .default('')
    .transform((text) => text.toLowerCase().match(/[^\s,@]+/g) ?? [])
    .refine((names) => names.every(isHostName), 'Give domains such as example.com, between commas.')
    .transform((names) => names.join(' ')),
})

export type SsoInput = z.input<typeof ssoSchema>
export type SsoSettings = Omit<SsoProvider, 'tenantId' | 'clientSecret'>

export function readSso({ catalog }: Platform, tenant: Tenant): Promise<SsoSettings | null> {
  return catalog.db.ssoProvider.findUnique({
    where: { tenantId: tenant.id },
    omit: { tenantId: true, clientSecret: true },
  })
}

/** What the provider must accept as redirect URIs: one for each of the tenant's hosts. */
export function redirectUris({ settings }: Platform, { slug, hosts }: Tenant): string[] {
  return [subdomainOf(settings, slug), ...hosts.map(({ host }) => host)].map((host) =>
    publicUrl(settings, { slug, hosts: [{ host, primary: true }] }, routes.account.ssoCallback()),
  )
}

/** Subjects mean nothing to another provider, and the logins that the last one vouched for end with it. */
async function forgetIdentities({ catalog }: Platform, realm: string): Promise<void> {
  await catalog.db.user.updateMany({ where: { realm }, data: { ssoSubject: null } })
  await catalog.db.login.deleteMany({ where: { method: 'sso', user: { realm } } })
}

async function requirePasswords(platform: Platform, realm: string, risk: string): Promise<void> {
  if (!(await isOnFor(platform, realm, 'account.login')))
    throw new Problem('conflict', `${risk} Switch on signing in with a password first.`)
}

/** Saves only a provider that answers. */
export async function saveSso(acting: Acting, { id: tenantId }: Tenant, input: SsoInput): Promise<void> {
  const { platform } = acting
  const { clientSecret, ...asked } = parseInput(ssoSchema, input)
  await countAttempt(platform, BY_TENANT, tenantId)
  const { issuer } = await discover(platform.settings, asked.issuer).catch((error: unknown) => {
    throw isProblem(error) ? invalidField('issuer', error.message) : error
  })
  await platform.catalog.change(tenantId, async (db) => {
    const before = await db.ssoProvider.findUnique({ where: { tenantId } })
    // The stored secret is never sent to another issuer: that would be a way to read it.
    const kept = before?.issuer === issuer ? before : null
    const sealed = clientSecret ? platform.secret.seal(clientSecret) : kept?.clientSecret
    if (!sealed) throw invalidField('clientSecret', 'Give the client secret for this issuer.')
    const data = { ...asked, issuer, clientSecret: sealed }
    await db.ssoProvider.upsert({ where: { tenantId }, create: { tenantId, ...data }, update: data })
    if (kept?.clientId !== asked.clientId) {
      if (before)
        await requirePasswords(
          platform,
          tenantId,
          'Nobody could sign in if the new issuer or client ID were wrong.',
        )
      await forgetIdentities(platform, tenantId)
    }
    await endPasswordLogins(platform, tenantId)
    const newcomers = asked.newUserRole ? `new people join as ${asked.newUserRole}` : 'existing users only'
    const terms = `${asked.required ? 'required' : 'optional'}, ${newcomers}`
    await audit(acting, tenantId, 'sso.save', `Set single sign-on to ${issuer} (${terms})`)
  })
}

export function removeSso(acting: Acting, { id: tenantId }: Tenant): Promise<void> {
  const { platform } = acting
  return platform.catalog.change(tenantId, async (db) => {
    await requirePasswords(platform, tenantId, 'Nobody could sign in without it.')
    if ((await db.ssoProvider.deleteMany({ where: { tenantId } })).count === 0) return
    await forgetIdentities(platform, tenantId)
    await audit(acting, tenantId, 'sso.remove', 'Removed single sign-on')
  })
}
