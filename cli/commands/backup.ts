import type { Command } from 'commander'
import { backupPath, deleteBackup, listBackups, requireBackup } from '@/platform/backup/stored-backups'
import { startBackup, type BackupResult } from '@/platform/backup/take-backup'
import { findTenant } from '@/platform/tenants/find-tenant'
import { counted } from '@/platform/transfer/limits'
import { follow } from '../follow'
import { perform, performOnTenant, type Outcome } from '../perform'
import { confirm, table, YES_OPTION } from '../terminal'

export const OUT_OPTION = ['--out <file>', 'where to write it (default: the backup folder)'] as const

export function describeBackup(json: BackupResult): Outcome {
  return { json, text: `Wrote ${counted(json.rows)} rows, ${counted(json.bytes)} bytes, to ${json.path}` }
}

export function backupCommands(program: Command): void {
  const take = program
    .command('backup <slug>')
    .description("write a tenant's data, settings and users to one file")
  take
    .option(...OUT_OPTION)
    .action((_: string, { out }: { out?: string }) =>
      performOnTenant(take, async (acting, tenant) =>
        describeBackup(await follow((watching) => startBackup(acting, tenant, { ...watching, out }))),
      ),
    )

  const group = program.command('backups').description('manage the backups in the backup folder')
  const list = group.command('list [slug]').description("list them, newest first, deleted tenants' too")
  list.action((slug?: string) =>
    perform(list, async ({ platform }) => {
      const tenant = slug === undefined ? null : await findTenant(platform, slug)
      const backups = (await listBackups(platform, tenant?.id)).filter(
        ({ subject }) => tenant || slug === undefined || subject === slug,
      )
      const rows = backups.map(({ id, subject, createdAt, reason, rows, bytes }) => [
        id,
        subject,
        createdAt.toISOString(),
        reason,
        rows,
        bytes,
      ])
      return {
        json: backups.map((backup) => ({ ...backup, path: backupPath(platform, backup) })),
        text: table([['ID', 'OF', 'TAKEN', 'REASON', 'ROWS', 'BYTES'], ...rows]),
      }
    }),
  )

  const remove = group.command('delete <id>').description('delete one')
  remove.option(...YES_OPTION).action((id: string) =>
    perform(remove, async (acting) => {
      const { subject, createdAt } = await requireBackup(acting.platform, id)
      await confirm(remove, `Delete the backup of ${subject} from ${createdAt.toISOString()}?`)
      await deleteBackup(acting, id)
      return { json: { id, deleted: true }, text: 'Deleted the backup.' }
    }),
  )
}
