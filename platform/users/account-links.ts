import type { Prisma, Token } from '@/generated/catalog-sqlite/client'
import { findToken, issueToken, redeemToken } from '@/platform/auth/tokens'
import { Problem } from '@/platform/errors/problem'
import { publicUrl } from '@/platform/hosts/public-url'
import type { Platform } from '@/platform/platform'
import { routes } from '@/routes'
import { tenantOf } from './realm-site'

const HOUR = 60 * 60

const LINKS = {
  invitation: { route: routes.account.invitation, seconds: 7 * 24 * HOUR, lasts: '7 days' },
  reset: { route: routes.account.resetPassword, seconds: 2 * HOUR, lasts: '2 hours' },
  registration: { route: routes.account.confirmRegistration, seconds: 24 * HOUR, lasts: '24 hours' },
  email: { route: routes.account.confirmEmail, seconds: 2 * HOUR, lasts: '2 hours' },
}

export type LinkPurpose = keyof typeof LINKS

/** A link as it comes back from a browser. */
export interface AccountLink {
  purpose: LinkPurpose
  realm: string
  token: string
}

/** What became of a link that an admin had sent to someone. */
export interface Delivery {
  email: string
  /** Given only if no mail went, for the admin to pass on. */
  unsent?: { url: string; terms: string; reason: 'no-mail' | 'mail-failed' }
}

export function linkTerms(purpose: LinkPurpose): string {
  return `The link works once, within ${LINKS[purpose].lasts}.`
}

/** A single-use URL on the realm's primary host. */
export async function issueLink(
  platform: Platform,
  purpose: LinkPurpose,
  owner: { realm: string; userId?: string; data?: Prisma.InputJsonObject },
): Promise<string> {
  const { route, seconds } = LINKS[purpose]
  const token = await issueToken(platform, { ...owner, purpose, seconds })
  return publicUrl(platform.settings, await tenantOf(platform, owner.realm), route({ token }))
}

/** The address that a live link is about. Looking uses nothing up, so a mail scanner does no harm. */
export async function linkAddress(platform: Platform, link: AccountLink): Promise<string | undefined> {
  const found = await findToken(platform, link, link.token)
  if (!found) return undefined
  const { email } = found.data as { email?: string }
  return email ?? (await platform.catalog.db.user.findUnique({ where: { id: found.userId ?? '' } }))?.email
}

export function spentLink(): Problem {
  return new Problem('forbidden', 'This link has been used or has expired. Ask for a new one.')
}

/** Call it inside `catalog.change`, so that a failure further on gives the link back. */
export async function redeemLink(platform: Platform, link: AccountLink): Promise<Token> {
  const redeemed = await redeemToken(platform, link, link.token)
  if (!redeemed) throw spentLink()
  return redeemed
}
