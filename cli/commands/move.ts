import type { Command } from 'commander'
import { startMove } from '@/platform/move/move-tenant'
import { dropOldCopy, listOldCopies } from '@/platform/move/old-copies'
import { counted } from '@/platform/transfer/limits'
import { follow } from '../follow'
import { perform, performOnTenant } from '../perform'
import { confirm, table, YES_OPTION } from '../terminal'

export function moveCommands(program: Command): void {
  const move = program
    .command('move <slug>')
    .description('move a tenant to another server while it keeps working')
  move.requiredOption('--to <server>', 'the server').action((_: string, { to }: { to: string }) =>
    performOnTenant(move, async (acting, tenant) => {
      const json = await follow((watching) => startMove(acting, tenant, to, watching))
      const moved = `Moved ${json.slug} from ${json.from} to ${json.to}: ${counted(json.rows)} rows. Writes paused for ${json.pauseMs} ms.`
      return {
        json,
        text: `${moved}\nThe old copy is kept. To drop it now: npx freehold copies drop ${json.slug}`,
      }
    }),
  )

  const group = program.command('copies').description('manage the old copies that moves leave behind')
  const list = group.command('list').description('list them')
  list.action(() =>
    perform(list, async ({ platform }) => {
      const json = await listOldCopies(platform)
      const rows = json.map(({ slug, server, retiredAt, expiresAt }) => [
        slug,
        server,
        retiredAt.toISOString(),
        expiresAt.toISOString(),
      ])
      return { json, text: table([['SLUG', 'SERVER', 'LEFT', 'KEPT UNTIL'], ...rows]) }
    }),
  )

  const drop = group.command('drop <slug>').description("drop a tenant's old copies")
  drop.option(...YES_OPTION).action(() =>
    performOnTenant(drop, async (acting, tenant) => {
      const json = await listOldCopies(acting.platform, tenant.id)
      if (json.length === 0) return { json, text: `${tenant.slug} has no old copies.` }
      const what = `the old ${json.length === 1 ? 'copy' : 'copies'} of ${tenant.slug} on ${json.map(({ server }) => server).join(', ')}`
      await confirm(drop, `Drop ${what}?`)
      for (const { id } of json) await dropOldCopy(acting, id)
      return { json, text: `Dropped ${what}.` }
    }),
  )
}
