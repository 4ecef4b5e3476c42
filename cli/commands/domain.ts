import type { Command } from 'commander'
import { addHost, removeHost, setPrimaryHost } from '@/platform/hosts/custom-hosts'
import { performOnTenant } from '../perform'

export function domainCommands(program: Command): void {
  const group = program.command('domain').description("manage a tenant's hosts besides its subdomain")

  const add = group
    .command('add <slug> <host>')
    .description('serve the tenant on a host, with no proof asked')
  add
    .option('--primary', 'use it in links')
    .action((slug: string, typed: string, options: { primary?: true }) =>
      performOnTenant(add, async (acting, tenant) => {
        const host = await addHost(acting, tenant, typed)
        if (options.primary) await setPrimaryHost(acting, tenant, host)
        return { json: { slug: tenant.slug, host }, text: `${host} now serves ${slug}.` }
      }),
    )

  const remove = group.command('remove <slug> <host>').description('stop serving the tenant on a host')
  remove.action((slug: string, typed: string) =>
    performOnTenant(remove, async (acting, tenant) => {
      const host = await removeHost(acting, tenant, typed)
      return { json: { slug: tenant.slug, host, removed: true }, text: `${host} no longer serves ${slug}.` }
    }),
  )
}
