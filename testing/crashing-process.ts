// Runs one operation, and kills itself with SIGKILL when that reports its Nth step. `crashAt` starts it.
import { writeSync } from 'node:fs'
import { application } from '@/application'
import { startRestore } from '@/platform/backup/restore-tenant'
import { startMigration } from '@/platform/migrate/migrate-fleet'
import { startMove } from '@/platform/move/move-tenant'
import { openPlatform } from '@/platform/open-platform'
import type { Progress } from '@/platform/operations/operation'
import { finished } from '@/platform/operations/start-operation'
import { readSettings } from '@/platform/settings/settings'
import { createTenant } from '@/platform/tenants/create-tenant'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { requireTenant } from '@/platform/tenants/find-tenant'
import type { Crash } from './crash'

const [nth, { kind, slug = '', server = '', file = '' }] = JSON.parse(process.argv[2] ?? '') as [
  number,
  Crash,
]
const platform = await openPlatform(readSettings(process.env), application)
const acting = { platform, actor: 'crashing process' }
const seen = new Set<string>()

function onProgress({ step, done }: Progress): void {
  // A step that reports rows or tenants counts twice: as it begins, and when some of them are done.
  const point = done > 0 ? `${step}, part way` : step
  if (seen.add(point).size < nth) return
  writeSync(1, point)
  process.kill(process.pid, 'SIGKILL')
}

const operations: Record<Crash['kind'], () => Promise<unknown>> = {
  create: () => createTenant(acting, { slug, server }, { onProgress }),
  delete: async () => deleteTenant(acting, await requireTenant(platform, slug), { onProgress }),
  migrate: () => finished(startMigration(acting, { onProgress })),
  move: async () => finished(startMove(acting, await requireTenant(platform, slug), server, { onProgress })),
  restore: async () =>
    finished(startRestore(acting, await requireTenant(platform, slug), file, { onProgress })),
}
await operations[kind]()
await platform.close()
