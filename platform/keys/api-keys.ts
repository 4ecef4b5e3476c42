import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { audit } from '@/platform/audit/audit'
import type { KeyPrincipal } from '@/platform/auth/principal'
import { hashSecret, randomSecret } from '@/platform/auth/tokens'
import { describeError } from '@/platform/errors/describe-error'
import { lineOfText, parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import type { Acting, Platform } from '@/platform/platform'
import { fold } from '@/platform/resource/fold'
import type { Tenant } from '@/platform/tenants/tenant'
import type { Role } from '@/platform/users/roles'
import { roleSchema } from '@/platform/users/users'

const KEY = /^fh_[\w-]{43}$/
/** Last use is written at most this often, so that a busy key does not write to the catalog on each request. */
const LAST_USE_PRECISION_MS = 5 * 60_000

const newKey = z.object({
  name: lineOfText(100).default('Unnamed'),
  role: roleSchema.default('member'),
  expiresAt: z
    .date('Give a date.')
    .refine((date) => date.getTime() > Date.now(), 'Give a date in the future.')
    .optional(),
})

export interface CreatedKey {
  id: string
  /** The only time that it is shown: the catalog keeps its hash. */
  key: string
  role: Role
  expiresAt: Date | null
}

export async function createKey(
  acting: Acting,
  tenant: Tenant,
  input: z.input<typeof newKey> = {},
): Promise<CreatedKey> {
  const { name, role, expiresAt = null } = parseInput(newKey, input)
  const id = randomUUID()
  const key = `fh_${randomSecret()}`
  const hint = key.slice(-4)
  await acting.platform.catalog.change(tenant.id, async (db) => {
    await db.apiKey.createMany({
      data: {
        id,
        tenantId: tenant.id,
        name,
        nameFolded: fold(name),
        hash: hashSecret(key),
        hint,
        role,
        expiresAt,
      },
    })
    await audit(acting, tenant.id, 'key.create', `Created the ${role} key ${name} (…${hint})`)
  })
  return { id, key, role, expiresAt }
}

export function revokeKey(acting: Acting, tenant: Tenant, id: string): Promise<void> {
  return acting.platform.catalog.change(tenant.id, async (db) => {
    const key = await db.apiKey.findFirst({ where: { id, tenantId: tenant.id } })
    if (!key) throw new Problem('not-found', `${tenant.slug} has no key ${id}.`)
    if (key.revokedAt) return
    await db.apiKey.update({ where: { id }, data: { revokedAt: new Date() } })
    await audit(acting, tenant.id, 'key.revoke', `Revoked the key ${key.name} (…${key.hint})`)
  })
}

/** The principal for a key that is known, unexpired and not revoked. */
export async function findKey(platform: Platform, key: string): Promise<KeyPrincipal | null> {
  if (!KEY.test(key)) return null
  const { catalog } = platform
  const hash = hashSecret(key)
  const row = await catalog.cached(
    `key:${hash}`,
    (db) => db.apiKey.findFirst({ where: { hash, revokedAt: null } }),
    (found) => found.tenantId,
  )
  const now = Date.now()
  if (!row || (row.expiresAt && row.expiresAt.getTime() <= now)) return null
  if (now - (row.lastUsedAt?.getTime() ?? 0) > LAST_USE_PRECISION_MS) {
    row.lastUsedAt = new Date(now)
    catalog.db.apiKey
      .updateMany({ where: { id: row.id }, data: { lastUsedAt: row.lastUsedAt } })
      .catch((error: unknown) => {
        platform.log.warn({ cause: describeError(error) }, "A key's last use was not recorded.")
      })
  }
  return {
    kind: 'key',
    id: row.id,
    realm: row.tenantId,
    role: row.role as Role,
    label: `key ${row.name} (…${row.hint})`,
  }
}
