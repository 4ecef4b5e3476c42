import type { Command } from 'commander'
import { startDrain } from '@/platform/move/drain-server'
import { addServer, listServers, removeServer, setServerOpen } from '@/platform/servers/servers'
import { follow, withFailures } from '../follow'
import { perform } from '../perform'
import { confirm, table, YES_OPTION } from '../terminal'

export function serverCommands(program: Command): void {
  const group = program.command('server').description('manage the servers that hold tenant databases')

  const add = group
    .command('add <name> <postgres-url>')
    .description('add a PostgreSQL server, by a role with CREATEDB and CREATEROLE')
  add
    .option('--open', 'place new tenants on it unasked')
    .action((name: string, url: string, { open }: { open?: true }) =>
      perform(add, async (acting) => ({
        json: await addServer(acting, { name, url, open }),
        text: `Added ${name}. Put a tenant on it: npx freehold tenant create SLUG --server ${name}`,
      })),
    )

  const list = group.command('list').description('list the servers')
  list.action(() =>
    perform(list, async ({ platform }) => {
      const json = await listServers(platform)
      const rows = json.map(({ name, engine, address, open, tenants }) => [
        name,
        engine,
        address,
        open ? 'yes' : 'no',
        tenants,
      ])
      return { json, text: table([['NAME', 'ENGINE', 'ADDRESS', 'OPEN', 'TENANTS'], ...rows]) }
    }),
  )

  const remove = group.command('remove <name>').description('forget a server that holds no tenant')
  remove.option(...YES_OPTION).action((name: string) =>
    perform(remove, async (acting) => {
      await confirm(remove, `Remove the server ${name}?`)
      await removeServer(acting, name)
      return { json: { name, removed: true }, text: `Removed ${name}.` }
    }),
  )

  const drain = group
    .command('drain <name>')
    .description('close a server to new tenants and move all its tenants away')
  drain
    .option('--to <server>', 'where to (default: the open server with the fewest tenants)')
    .action((name: string, { to }: { to?: string }) =>
      perform(drain, async (acting) => {
        const json = await follow((watching) => startDrain(acting, name, { ...watching, to }))
        const lines = json.moved.map(
          (move) => `Moved ${move.slug} to ${move.to}; writes paused for ${move.pauseMs} ms.`,
        )
        return withFailures(
          { json, text: [...lines, `${json.moved.length} moved from ${name}.`].join('\n') },
          json.failed,
          'moved',
        )
      }),
    )

  for (const open of [true, false]) {
    const command = group
      .command(`${open ? 'open' : 'close'} <name>`)
      .description(`${open ? 'start' : 'stop'} placing new tenants on a server`)
    command.action((name: string) =>
      perform(command, async (acting) => {
        await setServerOpen(acting, name, open)
        return { json: { name, open }, text: `${name} is ${open ? 'open' : 'closed'} to new tenants.` }
      }),
    )
  }
}
