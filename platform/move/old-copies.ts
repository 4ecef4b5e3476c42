import { audit } from '@/platform/audit/audit'
import { Problem } from '@/platform/errors/problem'
import type { Acting, Platform } from '@/platform/platform'
import { dropDatabase } from '@/platform/servers/provision'
import { OPERATOR_REALM } from '@/platform/users/realm'

const DAY_MS = 86_400_000

/** A database that a move left behind, or that a restore replaced and could not back up. It takes no writes. */
export interface OldCopy {
  id: string
  tenantId: string
  slug: string
  server: string
  retiredAt: Date
  /** When the scheduler will drop it. */
  expiresAt: Date
}

/** Oldest first. */
export async function listOldCopies({ catalog, settings }: Platform, tenantId?: string): Promise<OldCopy[]> {
  const rows = await catalog.db.database.findMany({
    where: { tenantId, state: 'retired' },
    orderBy: { retiredAt: 'asc' },
  })
  const tenants = await catalog.db.tenant.findMany({
    where: { id: { in: rows.map((row) => row.tenantId) } },
    select: { id: true, slug: true },
  })
  const slugs = new Map(tenants.map(({ id, slug }) => [id, slug]))
  return rows.map(({ id, tenantId, serverName: server, retiredAt, createdAt }) => {
    const since = retiredAt ?? createdAt
    const expiresAt = new Date(since.getTime() + settings.FREEHOLD_OLD_COPY_DAYS * DAY_MS)
    return { id, tenantId, slug: slugs.get(tenantId) ?? tenantId, server, retiredAt: since, expiresAt }
  })
}

export async function dropOldCopy(acting: Acting, id: string): Promise<void> {
  const { platform } = acting
  const { db } = platform.catalog
  const row = await db.database.findFirst({ where: { id, state: 'retired' }, include: { server: true } })
  if (!row) throw new Problem('not-found', `There is no old copy ${id}.`)
  // A restore may have yet to back it up.
  if (await db.operation.findFirst({ where: { lock: row.tenantId, state: 'finishing' } }))
    throw new Problem(
      'conflict',
      'The operation that left this copy is still finishing. Try again when it has ended.',
    )
  await dropDatabase(platform, row)
  const tenant = await db.tenant.findUnique({ where: { id: row.tenantId } })
  await audit(
    acting,
    OPERATOR_REALM,
    'copy.drop',
    `${tenant?.slug ?? row.tenantId}: Dropped the old copy on ${row.serverName}`,
  )
}
