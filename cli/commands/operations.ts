import type { Command } from 'commander'
import { listOperations } from '@/platform/operations/list-operations'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { describeProgress } from '../follow'
import { perform } from '../perform'
import { table } from '../terminal'

export function operationsCommand(program: Command): void {
  const command = program
    .command('operations [slug]')
    .description('show the latest backups, restores, moves and migrations, with their progress')
  command.action((slug?: string) =>
    perform(command, async ({ platform }) => {
      const realm = slug === undefined ? undefined : (await requireTenant(platform, slug)).id
      const json = await listOperations(platform, { realm })
      const rows = json.map((operation) => {
        const { startedAt, kind, subject, state, cause } = operation
        return [
          startedAt.toISOString(),
          kind,
          subject,
          state,
          cause ?? (state === 'done' ? null : describeProgress(operation)),
        ]
      })
      return { json, text: table([['STARTED', 'KIND', 'OF', 'STATE', 'DETAIL'], ...rows]) }
    }),
  )
}
