import type { Server } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { displaceVacuum, entriesBetween, installCapture, readPositions } from '@/platform/copy/capture'
import { withCopier, type Copier } from '@/platform/copy/copier'
import { completeLoaded } from '@/platform/copy/complete-loaded'
import { withSession, type Engine, type SqlSession } from '@/platform/database/sql-session'
import { tenantSchema } from '@/platform/database/tenant-schema'
import { checkWritable, type DatabaseState } from '@/platform/database/tenant-state'
import { invalidField, Problem } from '@/platform/errors/problem'
import type { Operation, Watching } from '@/platform/operations/operation'
import { startOperation, type Started } from '@/platform/operations/start-operation'
import {
  asOwner,
  holdDatabase,
  limitPause,
  setWrites,
  switchDatabase,
} from '@/platform/operations/switch-database'
import type { Acting } from '@/platform/platform'
import { locateDatabase, servingDatabase, type DatabaseRow } from '@/platform/servers/locate'
import { buildDatabase } from '@/platform/servers/provision'
import { requireServer } from '@/platform/servers/servers'
import type { Tenant } from '@/platform/tenants/tenant'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { validateMoved } from './validate-moved'

/** Writes are stopped only when at most this many changes are left, which is what bounds the pause. */
const CHANGES_IN_PAUSE = 1000
const MAX_ROUNDS = 50

export interface MoveResult {
  slug: string
  from: string
  to: string
  rows: number
  /** From taking the source's write lock to the catalog's switch. */
  pauseMs: number
  /** The id of the database left behind. */
  oldCopy: string
}

export interface MoveOptions extends Watching {
  /** How long to wait for another operation on the tenant. */
  waitMs?: number
}

function checkElsewhere({ serverName }: DatabaseRow, slug: string, server: Server): void {
  if (serverName === server.name) throw invalidField('server', `${slug} is already on ${server.name}.`)
}

async function move(
  operation: Operation,
  copier: Copier,
  session: SqlSession,
  from: DatabaseRow,
  server: Server,
): Promise<MoveResult> {
  const { platform, subject: slug } = operation
  const source = locateDatabase(platform, from)
  // Also refuses if a newer release has migrated the source meanwhile, which may have dropped the triggers.
  const onSource = <T>(work: () => Promise<T>): Promise<T> =>
    asOwner(operation, session, source, (state: DatabaseState) => {
      checkWritable(state, source, platform.schemas[session.engine].version)
      return work()
    })

  operation.step('Creating the database')
  const to = await buildDatabase(
    operation,
    server,
    tenantSchema(platform.schemas[server.engine as Engine].migrations, []),
  )
  const target = locateDatabase(platform, to)
  const ends = [source.location, target.location] as const
  await holdDatabase(operation, from, 'capturing')
  await displaceVacuum(session)
  const captured = await onSource(() => installCapture(session))

  operation.step('Copying and verifying')
  let replica = await copier('copySnapshot', ...ends, captured)
  operation.step('Building indexes')
  await completeLoaded(platform, target)
  await holdDatabase(operation, from, 'switching')
  await platform.catalog.settled()

  let stoppedAt: number | undefined
  for (let round = 1; stoppedAt === undefined; round++) {
    if (round > MAX_ROUNDS)
      throw new Problem(
        'conflict',
        `${slug} changes faster than it can be copied. Try again when it is less busy.`,
      )
    operation.step('Catching up')
    replica = await copier('catchUp', ...ends, replica, false)
    stoppedAt = await onSource(async () => {
      const lockedAt = performance.now()
      if (entriesBetween(replica.positions, await readPositions(session, captured)) > CHANGES_IN_PAUSE)
        return undefined
      await setWrites(session, 'stopped')
      return lockedAt
    })
  }

  operation.step('Copying the last changes')
  const { rows } = await limitPause(operation, copier('catchUp', ...ends, replica, true))
  operation.step('Switching')
  await operation.commit(async () => {
    await switchDatabase(operation, from, to)
    await audit(
      operation,
      OPERATOR_REALM,
      'tenant.move',
      `${slug}: Moved from ${from.serverName} to ${server.name}`,
    )
  })
  const pauseMs = Math.round(performance.now() - stoppedAt)
  return { slug, from: from.serverName, to: server.name, rows, pauseMs, oldCopy: from.id }
}

/** Moves a tenant to another server while it goes on working. The old copy is kept, and takes no more writes. */
export async function startMove(
  acting: Acting,
  { id, slug }: Pick<Tenant, 'id' | 'slug'>,
  serverName: string,
  options: MoveOptions = {},
): Promise<Started<MoveResult>> {
  const { platform } = acting
  const server = await requireServer(platform, serverName)
  checkElsewhere(await servingDatabase(platform, id), slug, server)
  return startOperation(
    acting,
    { kind: 'move', realm: id, subject: slug, waitMs: options.waitMs },
    options,
    async (operation) => {
      const from = await servingDatabase(platform, id)
      checkElsewhere(from, slug, server)
      const result = await withCopier(operation, (copier) =>
        withSession(platform.engines.session(locateDatabase(platform, from).location), (session) =>
          move(operation, copier, session, from, server),
        ),
      )
      operation.finishingStep('Checking references')
      await validateMoved(operation)
      return result
    },
  )
}
