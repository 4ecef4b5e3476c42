import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { startRebuild, type RebuildOptions } from '@/platform/backup/rebuild'
import {
  startRestore,
  startRestoreAsNew,
  type RestoreOptions,
  type RestoreResult,
} from '@/platform/backup/restore-tenant'
import { backupPath } from '@/platform/backup/stored-backups'
import { Problem } from '@/platform/errors/problem'
import { publicUrl } from '@/platform/hosts/public-url'
import type { Platform } from '@/platform/platform'
import { findTenant, requireTenant } from '@/platform/tenants/find-tenant'
import { counted } from '@/platform/transfer/limits'
import { follow, withFailures } from '../follow'
import { perform } from '../perform'
import { confirm, YES_OPTION } from '../terminal'

async function pathOf(platform: Platform, fileOrId: string): Promise<string> {
  if (existsSync(fileOrId)) return fileOrId
  const backup = await platform.catalog.db.backup.findUnique({ where: { id: fileOrId } })
  if (!backup) throw new Problem('not-found', `There is no file ${fileOrId}.`)
  return backupPath(platform, backup)
}

function describe({ slug, rows, takenAt, server, migrated, previous, warnings }: RestoreResult): string {
  return [
    `Restored ${slug} on ${server}: ${counted(rows)} rows as of ${takenAt}.`,
    ...(migrated.length > 0 ? [`Migrated forward: ${migrated.join(', ')}`] : []),
    ...(previous ? [`To undo it: npx freehold restore ${slug} ${previous}`] : []),
    ...warnings,
  ].join('\n')
}

export function restoreCommands(program: Command): void {
  const restore = program
    .command('restore <slug> <file>')
    .description('restore a backup, by file or id; a new slug makes a new tenant')
  restore
    .option('--server <server>', 'where its database goes')
    .option('--from-other-tenant', "replace its data with another tenant's")
    .option(
      '--salvage',
      'leave out tables and columns that the migrations do not create, and check no reference',
    )
    .option(...YES_OPTION)
    .action(
      (slug: string, file: string, options: Pick<RestoreOptions, 'server' | 'fromOtherTenant' | 'salvage'>) =>
        perform(restore, async (acting) => {
          const { platform } = acting
          const path = await pathOf(platform, file)
          const tenant = await findTenant(platform, slug)
          if (tenant) await confirm(restore, `Replace the data of ${tenant.slug} with this backup's?`)
          const result = await follow((watching) =>
            tenant
              ? startRestore(acting, tenant, path, { ...options, ...watching })
              : startRestoreAsNew(acting, slug, path, { ...options, ...watching }),
          )
          const url = publicUrl(platform.settings, await requireTenant(platform, result.id))
          return { json: { ...result, url }, text: describe(result) }
        }),
    )

  const rebuild = program
    .command('rebuild')
    .description('restore each tenant whose database is lost from its newest backup')
  rebuild
    .option('--server <server>', 'where their databases go (default: where each was)')
    .option('--lost <servers...>', 'servers that are gone for good')
    .option(...YES_OPTION)
    .action((options: Pick<RebuildOptions, 'server' | 'lost'>) =>
      perform(rebuild, async (acting) => {
        await confirm(rebuild, 'Restore every tenant whose database is gone?')
        const json = await follow((watching) => startRebuild(acting, { ...options, ...watching }))
        const lines = json.restored.map(({ slug, takenAt, warnings }) =>
          [`Restored ${slug} as of ${takenAt}.`, ...warnings].join(' '),
        )
        const text = [
          ...lines,
          `${json.restored.length} restored, ${json.intact} intact, ${json.failed.length} failed.`,
        ].join('\n')
        return withFailures({ json, text }, json.failed, 'restored')
      }),
    )
}
