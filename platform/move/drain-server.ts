import { describeError } from '@/platform/errors/describe-error'
import { invalidField } from '@/platform/errors/problem'
import { servingDatabases } from '@/platform/migrate/migration-status'
import type { Watching } from '@/platform/operations/operation'
import { finished, startOperation, type Started } from '@/platform/operations/start-operation'
import type { Acting } from '@/platform/platform'
import { chooseServer, requireServer, setServerOpen } from '@/platform/servers/servers'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { startMove, type MoveResult } from './move-tenant'

const TENANT_WAIT_MS = 120_000

export interface DrainResult {
  moved: MoveResult[]
  failed: { slug: string; cause: string }[]
}

export interface DrainOptions extends Watching {
  /** By default each tenant goes to the open server that has the fewest. */
  to?: string
}

/** Closes a server to new tenants and moves its tenants away, one at a time. Running it again takes up the rest. */
export async function startDrain(
  acting: Acting,
  name: string,
  options: DrainOptions = {},
): Promise<Started<DrainResult>> {
  const { platform } = acting
  const { to } = options
  await requireServer(platform, name)
  if (to === name) throw invalidField('server', 'Name another server than the one to drain.')
  if (to !== undefined) await requireServer(platform, to)
  else if (!(await platform.catalog.db.server.findFirst({ where: { open: true, name: { not: name } } })))
    throw invalidField('server', 'No other server is open to new tenants. Name one, or open one.')

  const plan = { kind: 'drain', realm: OPERATOR_REALM, subject: name, lock: `server ${name}` } as const
  return startOperation(acting, plan, options, async (operation) => {
    await setServerOpen(acting, name, false)
    const members = await servingDatabases(platform, { server: name })
    const result: DrainResult = { moved: [], failed: [] }
    for (const [index, { slug, row }] of members.entries()) {
      operation.step(`Moving ${slug}`, members.length)
      operation.advance(index)
      try {
        const target = await chooseServer(platform, to)
        const moving = { signal: operation.signal, waitMs: TENANT_WAIT_MS }
        result.moved.push(await finished(startMove(acting, { id: row.tenantId, slug }, target.name, moving)))
      } catch (error) {
        result.failed.push({ slug, cause: describeError(error) })
      }
    }
    return result
  })
}
