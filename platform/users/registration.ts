import { z } from 'zod'
import type { User } from '@/generated/catalog-sqlite/client'
import type { Visitor } from '@/platform/auth/visitor'
import { parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import { publicUrl } from '@/platform/hosts/public-url'
import type { Letter } from '@/platform/mail/letter'
import { mailOnRequest } from '@/platform/mail/outbox'
import { canMail, sendMail } from '@/platform/mail/send-mail'
import type { Platform } from '@/platform/platform'
import { mustUseSso } from '@/platform/sso/requirement'
import type { Tenant } from '@/platform/tenants/tenant'
import { routes } from '@/routes'
import { issueLink, linkAddress, linkTerms, redeemLink, spentLink } from './account-links'
import { emailSchema } from './email'
import { isOnFor } from './realm-site'
import { hasFreeSeat, insertUser, prepareUser } from './users'

/** Anyone with an email address gets this role, so it is the least. */
const ROLE = 'viewer'

/** Registration needs mail to confirm the address, and passwords to sign in with. */
export async function mayRegister(platform: Platform, { id }: Tenant): Promise<boolean> {
  return (
    canMail(platform) &&
    (await isOnFor(platform, id, 'account.register')) &&
    (await isOnFor(platform, id, 'account.login')) &&
    !(await mustUseSso(platform, { realm: id, role: ROLE }))
  )
}

async function checkOpen(platform: Platform, tenant: Tenant): Promise<void> {
  if (!(await mayRegister(platform, tenant)))
    throw new Problem('forbidden', 'Registration is closed. Ask an admin to invite you.')
  if (!(await hasFreeSeat(platform, tenant.id)))
    throw new Problem('conflict', 'There is no room for another user here. Ask an admin.')
}

async function letterFor(platform: Platform, tenant: Tenant, email: string): Promise<Letter> {
  const { id: realm, name } = tenant
  const ignore = 'If you did not ask for this, ignore it.'
  if (await platform.catalog.db.user.findFirst({ where: { realm, email } })) {
    return {
      subject: `You already have an account at ${name}`,
      body: `Someone asked to register ${email} at ${name}, where it already has an account.`,
      action: { label: 'Sign in', url: publicUrl(platform.settings, tenant, routes.account.login()) },
      note: ignore,
    }
  }
  return {
    subject: `Confirm your address for ${name}`,
    body: `Confirm ${email} to finish registering at ${name}.`,
    action: {
      label: 'Confirm and continue',
      url: await issueLink(platform, 'registration', { realm, data: { email } }),
    },
    note: `${linkTerms('registration')} ${ignore}`,
  }
}

/** Asks for the address alone. The password is chosen behind the link, so only the address's owner can choose it. */
export async function requestRegistration(
  platform: Platform,
  tenant: Tenant,
  asked: unknown,
  { address }: Visitor,
): Promise<void> {
  const { email } = parseInput(z.object({ email: emailSchema }), { email: asked })
  await checkOpen(platform, tenant)
  await mailOnRequest(platform, { realm: tenant.id, email, address }, async () =>
    sendMail(platform, tenant, email, await letterFor(platform, tenant, email)),
  )
}

export async function completeRegistration(
  platform: Platform,
  tenant: Tenant,
  token: string,
  { name, password = '' }: { name?: string; password?: string },
): Promise<User> {
  const link = { purpose: 'registration', realm: tenant.id, token } as const
  const email = await linkAddress(platform, link)
  if (!email) throw spentLink()
  const user = await prepareUser({ email, name: name || undefined, password, role: ROLE })
  return platform.catalog.change(tenant.id, async () => {
    await redeemLink(platform, link)
    await checkOpen(platform, tenant)
    return insertUser({ platform, actor: email }, tenant.id, user)
  })
}
