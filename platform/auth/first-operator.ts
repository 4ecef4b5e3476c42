import type { User } from '@/generated/catalog-sqlite/client'
import { Problem } from '@/platform/errors/problem'
import { publicUrl } from '@/platform/hosts/public-url'
import type { Platform } from '@/platform/platform'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { insertUser, prepareUser, type NewUser } from '@/platform/users/users'
import { routes } from '@/routes'
import { findToken, issueToken, redeemToken } from './tokens'

const SCOPE = { purpose: 'setup', realm: OPERATOR_REALM }
const LINK_SECONDS = 24 * 60 * 60

async function hasOperator({ catalog }: Platform): Promise<boolean> {
  return (
    (await catalog.db.user.findFirst({ where: { realm: OPERATOR_REALM }, select: { id: true } })) !== null
  )
}

/** A one-time link for creating the first operator, or undefined if there is one. */
export async function setupLink(platform: Platform): Promise<string | undefined> {
  if (await hasOperator(platform)) return undefined
  const token = await issueToken(platform, { ...SCOPE, seconds: LINK_SECONDS })
  return publicUrl(platform.settings, null, routes.site.setup({ token }))
}

export async function isSetupToken(platform: Platform, token: string): Promise<boolean> {
  return (await findToken(platform, SCOPE, token)) !== null && !(await hasOperator(platform))
}

export async function createFirstOperator(
  platform: Platform,
  token: string,
  input: NewUser & { password: string },
): Promise<User> {
  const spent = new Problem(
    'forbidden',
    'This link has been used or has expired. Restart Freehold to get another.',
  )
  if (!(await isSetupToken(platform, token))) throw spent
  const user = await prepareUser(input)
  return platform.catalog.change(OPERATOR_REALM, async () => {
    if ((await hasOperator(platform)) || !(await redeemToken(platform, SCOPE, token))) throw spent
    return insertUser({ platform, actor: user.email }, OPERATOR_REALM, user)
  })
}
