import { createHash, randomBytes } from 'node:crypto'
import type { Prisma, Token } from '@/generated/catalog-sqlite/client'
import type { Platform } from '@/platform/platform'

export function randomSecret(): string {
  return randomBytes(32).toString('base64url')
}

/** Enough for 256 random bits, which cannot be guessed from their hash. Not for passwords. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex')
}

export interface TokenScope {
  purpose: string
  realm: string
}

export interface NewToken extends TokenScope {
  seconds: number
  userId?: string
  data?: Prisma.InputJsonObject
}

/** Makes a single-use token. Only its hash is stored. */
export async function issueToken(
  { catalog }: Platform,
  { seconds, data = {}, ...owner }: NewToken,
): Promise<string> {
  const token = randomSecret()
  await catalog.db.token.deleteMany({ where: { expiresAt: { lt: new Date() } } })
  await catalog.db.token.createMany({
    data: { ...owner, data, hash: hashSecret(token), expiresAt: new Date(Date.now() + seconds * 1000) },
  })
  return token
}

/** Looks at a token without using it up. */
export function findToken(
  { catalog }: Platform,
  { purpose, realm }: TokenScope,
  token: string,
): Promise<Token | null> {
  return catalog.db.token.findFirst({
    where: { hash: hashSecret(token), purpose, realm, expiresAt: { gt: new Date() } },
  })
}

/** Uses a token up. Of several callers at once, one gets it. Inside `catalog.change`, a failure gives it back. */
export async function redeemToken(
  platform: Platform,
  scope: TokenScope,
  token: string,
): Promise<Token | null> {
  const found = await findToken(platform, scope, token)
  if (!found) return null
  const { count } = await platform.catalog.db.token.deleteMany({ where: { hash: found.hash } })
  return count === 1 ? found : null
}
