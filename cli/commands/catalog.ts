import type { Command } from 'commander'
import { restoreCatalog } from '@/platform/backup/restore-catalog'
import { startCatalogBackup } from '@/platform/backup/take-backup'
import type { Report } from '@/platform/copy/rows'
import { moveCatalog } from '@/platform/move/move-catalog'
import { readSettings } from '@/platform/settings/settings'
import { describeProgress, follow } from '../follow'
import { perform, print } from '../perform'
import { confirm, progress, YES_OPTION } from '../terminal'
import { describeBackup, OUT_OPTION } from './backup'

function showing<T>(step: string, work: (report: Report) => Promise<T>): Promise<T> {
  const line = progress()
  return work((done, total) => line.show(describeProgress({ step, done, total: total ?? null }))).finally(
    () => line.clear(),
  )
}

export function catalogCommands(program: Command): void {
  const group = program.command('catalog').description('back up, restore and move the catalog')

  const backup = group.command('backup').description('write the catalog to one file')
  backup
    .option(...OUT_OPTION)
    .action(({ out }: { out?: string }) =>
      perform(backup, async (acting) =>
        describeBackup(await follow((watching) => startCatalogBackup(acting, { ...watching, out }))),
      ),
    )

  const restore = group
    .command('restore <file>')
    .description('fill a missing or unused catalog from a backup')
  restore.action(async (file: string) => {
    const json = await showing('Restoring', (report) =>
      restoreCatalog(readSettings(process.env), file, report),
    )
    const lines = [
      `Restored the catalog as of ${json.takenAt}.`,
      ...json.warnings,
      "If tenants' databases are lost too: npx freehold rebuild",
    ]
    print(restore, { json, text: lines.join('\n') })
  })

  const move = group
    .command('move <postgres-url>')
    .description('move a SQLite catalog into an empty PostgreSQL database; stop the server first')
  move.option(...YES_OPTION).action((url: string) =>
    perform(move, async ({ platform }) => {
      await confirm(move, 'Move the catalog, and close its file to writes for good?')
      const json = await showing('Moving', (report) => moveCatalog(platform, url, report))
      return {
        json,
        text: [
          'Moved the catalog. Set FREEHOLD_CATALOG_URL to that URL, and start Freehold.',
          ...json.warnings,
        ].join('\n'),
      }
    }),
  )
}
