import type { Command } from 'commander'
import { startMigration, type MigrateOptions } from '@/platform/migrate/migrate-fleet'
import { countBehind, migrationStatus } from '@/platform/migrate/migration-status'
import type { Acting, Platform } from '@/platform/platform'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { follow, withFailures } from '../follow'
import { perform, type Outcome } from '../perform'
import { table } from '../terminal'

async function migrate(acting: Acting, options: MigrateOptions): Promise<Outcome> {
  const json = await follow((watching) => startMigration(acting, { ...watching, ...options, wait: true }))
  const text = `${json.migrated.length} migrated, ${json.current} already up to date, ${json.failed.length} failed.`
  return withFailures({ json, text }, json.failed, 'migrated')
}

async function status(platform: Platform, tenantId?: string): Promise<Outcome> {
  const json = await migrationStatus(platform, tenantId)
  const rows = json.map(({ slug, server, state, pending, cause }) => [
    slug,
    server,
    state,
    cause ?? (pending.join(', ') || null),
  ])
  return { json, text: table([['SLUG', 'SERVER', 'STATE', 'PENDING'], ...rows]) }
}

/** A tenant that fails is reported and answers 503. The others are served. */
export async function migrateAtStart(platform: Platform): Promise<void> {
  if ((await countBehind(platform)) === 0) return
  console.error((await migrate({ platform, actor: 'start' }, { trustCatalog: true })).text)
}

export function migrateCommand(program: Command): void {
  const command = program.command('migrate').description("bring tenants' databases up to this code's schema")
  command
    .option('--tenant <slug>', 'only this tenant')
    .option('--status', 'show what each lacks, and change nothing')
    .action((options: { tenant?: string; status?: true }) =>
      perform(command, async (acting) => {
        const tenant =
          options.tenant === undefined ? undefined : await requireTenant(acting.platform, options.tenant)
        return options.status ? status(acting.platform, tenant?.id) : migrate(acting, { tenant })
      }),
    )
}
