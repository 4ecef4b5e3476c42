import { readFileSync, statSync } from 'node:fs'
import { hostname } from 'node:os'
import type { Node } from '@/generated/catalog-sqlite/client'
import { secretId } from '@/platform/backup/backup-files'
import { describeError } from '@/platform/errors/describe-error'
import type { Platform } from '@/platform/platform'

const BEAT_MS = 10_000
const GONE_MS = 3 * BEAT_MS

/** Containers on one machine have host names of their own, but one kernel, which is what SQLite's locks need. */
function kernel(): string {
  try {
    return readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()
  } catch {
    return hostname()
  }
}

/** Equal for two processes only if they can share the SQLite files of their data folders. */
function storageOf({ settings }: Platform): string {
  const folder = statSync(settings.FREEHOLD_DATA_DIR, { bigint: true, throwIfNoEntry: false })
  return `${kernel()} ${folder?.dev}:${folder?.ino}`
}

/** The server processes that have been heard from lately. */
export function runningNodes({ catalog }: Platform): Promise<Node[]> {
  return catalog.db.node.findMany({
    where: { seenAt: { gt: new Date(Date.now() - GONE_MS) } },
    orderBy: { name: 'asc' },
  })
}

/** Keeps this process on the catalog's list of nodes until the platform closes. */
export async function announceNode(platform: Platform): Promise<void> {
  const { catalog, settings, secret, log } = platform
  const node = {
    name: `${hostname()}:${settings.PORT}`,
    storage: storageOf(platform),
    secretId: secretId(secret),
    maxConnections: settings.FREEHOLD_MAX_CONNECTIONS,
  }
  // Not random, so that a node which was killed and started again is not counted twice.
  const id = [node.storage, node.name, settings.FREEHOLD_BIND].join(' ')
  const missed = (error: unknown): void =>
    log.debug({ cause: describeError(error) }, 'The list of nodes could not be updated.')

  async function beat(): Promise<void> {
    const seen = { ...node, seenAt: new Date() }
    await catalog.db.node.upsert({ where: { id }, create: { id, ...seen }, update: seen }).catch(missed)
  }

  await catalog.db.node
    .deleteMany({ where: { seenAt: { lt: new Date(Date.now() - GONE_MS) } } })
    .catch(missed)
  let beating = beat()
  await beating
  platform.shared(
    'node',
    () => setInterval(() => (beating = beat()), BEAT_MS).unref(),
    async (timer) => {
      clearInterval(timer)
      await beating
      await catalog.db.node.deleteMany({ where: { id } }).catch(missed)
    },
  )
}
