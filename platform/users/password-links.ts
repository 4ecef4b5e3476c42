import { z } from 'zod'
import type { User } from '@/generated/catalog-sqlite/client'
import { accountsOf, mayUsePassword } from '@/platform/auth/check-password'
import type { Visitor } from '@/platform/auth/visitor'
import { parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import { mailOnRequest } from '@/platform/mail/outbox'
import { canMail } from '@/platform/mail/send-mail'
import type { Platform } from '@/platform/platform'
import { linkAddress, redeemLink, spentLink, type AccountLink } from './account-links'
import { preparePassword, setName, storePassword } from './change-user'
import { emailSchema } from './email'
import { OPERATOR_REALM } from './realm'
import { sendReset } from './send-link'
import { requireUser } from './users'

/** Does the same whether or not the address has an account. The root host finds the address in every realm. */
export async function requestReset(
  platform: Platform,
  realm: string,
  asked: unknown,
  visitor: Visitor,
): Promise<void> {
  const { email } = parseInput(z.object({ email: emailSchema }), { email: asked })
  if (!canMail(platform))
    throw new Problem('conflict', 'This site sends no mail. Ask an admin for a reset link.')
  await mailOnRequest(platform, { realm, email, address: visitor.address }, async () => {
    for (const user of await accountsOf(platform, realm === OPERATOR_REALM ? null : realm, email))
      if (await mayUsePassword(platform, user)) await sendReset(platform, user)
  })
}

/** Takes up an invitation or a reset. Input that is refused leaves the link as it was. */
export async function choosePassword(
  platform: Platform,
  link: AccountLink & { purpose: 'invitation' | 'reset' },
  { password, name }: { password?: string; name?: string },
): Promise<User> {
  if (!(await linkAddress(platform, link))) throw spentLink()
  const passwordHash = await preparePassword(password)
  return platform.catalog.change(link.realm, async () => {
    const user = await requireUser(platform, link.realm, (await redeemLink(platform, link)).userId ?? '')
    if (!(await mayUsePassword(platform, user)))
      throw new Problem('forbidden', 'This account may not sign in with a password. Go to the sign-in page.')
    const acting = { platform, actor: user.email }
    if (name && name !== user.name) await setName(acting, user, name)
    await storePassword(acting, user, passwordHash)
    return { ...user, passwordHash }
  })
}
