import type { User } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { mayUsePassword } from '@/platform/auth/check-password'
import { Problem } from '@/platform/errors/problem'
import { publicUrl } from '@/platform/hosts/public-url'
import { countAttempt } from '@/platform/limits/throttle'
import type { Letter } from '@/platform/mail/letter'
import { canMail, senderOf, sendMail } from '@/platform/mail/send-mail'
import type { Acting, Platform } from '@/platform/platform'
import { routes } from '@/routes'
import { issueLink, linkTerms, type Delivery } from './account-links'
import type { UserRef } from './change-user'
import { tenantOf } from './realm-site'
import { insertUser, isInvited, prepareUser, requireUser, type NewUser } from './users'

/** Keeps a tenant from using the installation's mail server for spam. */
const BY_REALM = { name: 'mail-realm', attempts: 200, seconds: 60 * 60 }

async function countMail(platform: Platform, realm: string): Promise<void> {
  if (canMail(platform)) await countAttempt(platform, BY_REALM, realm)
}

async function deliver(platform: Platform, user: User, letter: Letter, terms: string): Promise<Delivery> {
  const { email, realm } = user
  if (await sendMail(platform, await tenantOf(platform, realm), email, letter)) return { email }
  const reason = canMail(platform) ? 'mail-failed' : 'no-mail'
  return { email, unsent: { url: letter.action.url, terms, reason } }
}

/** A new invitation replaces the last. Someone who may not use a password is sent to the sign-in page. */
async function sendInvitation({ platform, actor }: Acting, user: User): Promise<Delivery> {
  const { id: userId, realm } = user
  const tenant = await tenantOf(platform, realm)
  const { name } = senderOf(tenant)
  const byPassword = await mayUsePassword(platform, user)
  const url = await platform.catalog.change(realm, async (db) => {
    await db.token.deleteMany({ where: { userId, purpose: 'invitation' } })
    return byPassword
      ? issueLink(platform, 'invitation', { realm, userId })
      : publicUrl(platform.settings, tenant, routes.account.login())
  })
  const terms = byPassword ? linkTerms('invitation') : `Use single sign-on, as ${user.email}.`
  const letter = {
    subject: `You are invited to ${name}`,
    body: `${actor} has invited you to ${name}.`,
    action: { label: 'Accept the invitation', url },
    note: `${terms} If you did not expect this, ignore it.`,
  }
  return deliver(platform, user, letter, terms)
}

/** The user holds one of the plan's seats from now on. */
export async function inviteUser(
  acting: Acting,
  realm: string,
  { email, name, role }: Omit<NewUser, 'password'>,
): Promise<Delivery> {
  const prepared = await prepareUser({ email, name, role })
  await countMail(acting.platform, realm)
  return sendInvitation(acting, await insertUser(acting, realm, prepared))
}

export async function sendReset(platform: Platform, user: User): Promise<Delivery> {
  const { name } = senderOf(await tenantOf(platform, user.realm))
  const url = await issueLink(platform, 'reset', { realm: user.realm, userId: user.id })
  const letter = {
    subject: `Reset your password for ${name}`,
    body: `A new password was asked for ${user.email} at ${name}.`,
    action: { label: 'Choose a new password', url },
    note: `${linkTerms('reset')} If you did not expect this, ignore it: your password stays as it is.`,
  }
  return deliver(platform, user, letter, linkTerms('reset'))
}

/** An admin's way to get someone in: a password reset, or another invitation if they never came. */
export async function sendAccessLink(acting: Acting, { realm, id }: UserRef): Promise<Delivery> {
  const { platform } = acting
  const user = await requireUser(platform, realm, id)
  if (user.disabled) throw new Problem('conflict', `${user.email} is disabled. Enable the user first.`)
  const invited = isInvited(user)
  if (!invited && !(await mayUsePassword(platform, user)))
    throw new Problem(
      'conflict',
      `${user.email} may not sign in with a password here, so there is none to reset.`,
    )
  await countMail(platform, realm)
  if (invited) await audit(acting, realm, 'user.invite', `Invited ${user.email} again`)
  else await audit(acting, realm, 'user.reset', `Sent ${user.email} a password reset`)
  return invited ? sendInvitation(acting, user) : sendReset(platform, user)
}
