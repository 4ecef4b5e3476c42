import { z } from 'zod'
import type { User } from '@/generated/catalog-sqlite/client'
import { mayUsePassword } from '@/platform/auth/check-password'
import { endImpersonations, refuseImpersonator } from '@/platform/auth/logins'
import { MAX_PASSWORD_LENGTH, verifyPassword } from '@/platform/auth/passwords'
import type { UserPrincipal } from '@/platform/auth/principal'
import { parseInput } from '@/platform/errors/parse-input'
import { invalidField, Problem } from '@/platform/errors/problem'
import { countAttempt } from '@/platform/limits/throttle'
import { canMail, senderOf, sendMail } from '@/platform/mail/send-mail'
import type { Platform } from '@/platform/platform'
import { issueLink, linkAddress, linkTerms, redeemLink, spentLink } from './account-links'
import { changeUser, preparePassword, storePassword } from './change-user'
import { emailSchema } from './email'
import { OPERATOR_REALM } from './realm'
import { tenantOf } from './realm-site'
import { checkEmailFree, requireUser } from './users'

const GUESSES = { name: 'current-password', attempts: 10, seconds: 15 * 60 }
const NEW_ADDRESSES = { name: 'new-address', attempts: 5, seconds: 60 * 60 }

/** A browser left signed in is not enough to take an account over: it takes the password too. */
async function proveOwner(platform: Platform, principal: UserPrincipal, password = ''): Promise<User> {
  refuseImpersonator(principal)
  const user = await requireUser(platform, principal.realm, principal.id)
  if (!(await mayUsePassword(platform, user)))
    throw new Problem('forbidden', 'This account signs in by single sign-on only.')
  const refund = await countAttempt(platform, GUESSES, user.id)
  if (!(await verifyPassword(user.passwordHash, password.slice(0, MAX_PASSWORD_LENGTH + 1))))
    throw invalidField('currentPassword', 'That is not your current password.')
  await refund()
  return user
}

/** A change that must not go through if a reset or another change got in after `proveOwner`. */
function whileUnchanged<T>(platform: Platform, user: User, work: () => Promise<T>): Promise<T> {
  return platform.catalog.change(user.realm, async (db) => {
    if (
      (await db.user.count({ where: { id: user.id, passwordHash: user.passwordHash, disabled: false } })) ===
      0
    )
      throw new Problem('conflict', 'Your account was changed meanwhile. Sign in again.')
    return work()
  })
}

/** Ends every login of the user, this one too: its cookie may have been copied. */
export async function changeOwnPassword(
  platform: Platform,
  principal: UserPrincipal,
  { currentPassword, password }: { currentPassword?: string; password?: string },
): Promise<User> {
  const user = await proveOwner(platform, principal, currentPassword)
  const passwordHash = await preparePassword(password)
  await whileUnchanged(platform, user, () =>
    storePassword({ platform, actor: principal.label }, user, passwordHash),
  )
  return { ...user, passwordHash }
}

/** Whether the address is taken is told only behind the link, to its owner. */
export async function requestEmailChange(
  platform: Platform,
  principal: UserPrincipal,
  input: { currentPassword?: string; email?: string },
): Promise<void> {
  const user = await proveOwner(platform, principal, input.currentPassword)
  const { email } = parseInput(z.object({ email: emailSchema }), input)
  if (email === user.email) throw invalidField('email', 'That is your address already.')
  if (!canMail(platform))
    throw new Problem('conflict', 'This site sends no mail, so it cannot confirm an address.')
  await countAttempt(platform, NEW_ADDRESSES, user.id)
  const { id: userId, realm } = user
  const url = await whileUnchanged(platform, user, () =>
    issueLink(platform, 'email', { realm, userId, data: { email } }),
  )
  const tenant = await tenantOf(platform, realm)
  const { name } = senderOf(tenant)
  const sent = await sendMail(platform, tenant, email, {
    subject: `Confirm your new address for ${name}`,
    body: `Confirm that you want to sign in to ${name} as ${email}.`,
    action: { label: 'Confirm this address', url },
    note: `${linkTerms('email')} If you did not ask for this, ignore it.`,
  })
  if (!sent)
    throw new Problem('unavailable', 'The mail could not be sent. Check the address, or try again later.')
}

/** Links that went to the old address stop working. */
export async function confirmEmailChange(platform: Platform, realm: string, token: string): Promise<void> {
  const link = { purpose: 'email', realm, token } as const
  const email = await linkAddress(platform, link)
  if (!email) throw spentLink()
  await platform.catalog.change(realm, async () => {
    const id = (await redeemLink(platform, link)).userId ?? ''
    await checkEmailFree(platform, realm, email)
    await changeUser({ platform, actor: email }, { realm, id }, 'user.email', async (db, user) => {
      await db.token.deleteMany({ where: { userId: id } })
      if (realm === OPERATOR_REALM) await endImpersonations(platform, user.email)
      await db.user.update({ where: { id }, data: { email } })
      return `Changed the address of ${user.email} to ${email}`
    })
  })
}
