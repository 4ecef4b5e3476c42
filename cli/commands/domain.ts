import type { Command } from 'commander'
import { addHost, removeHost, setPrimaryHost } from '@/platform/hosts/custom-hosts'
import { claimHost, listClaims, proveHost } from '@/platform/hosts/host-claims'
import { primaryHost, servingHosts } from '@/platform/hosts/public-url'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { performOnTenant } from '../perform'
import { table } from '../terminal'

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

  const list = group.command('list <slug>').description('show the hosts, and the claims not yet proven')
  list.action(() =>
    performOnTenant(list, async ({ platform }, tenant) => {
      const hosts = servingHosts(platform.settings, tenant)
      const claims = await listClaims(platform, tenant)
      return {
        json: { hosts, claims },
        text: table([
          ['HOST', 'STATE'],
          ...hosts.map(({ host, primary }) => [host, primary ? 'primary' : 'serving']),
          ...claims.map(({ host, record }) => [host, `awaits TXT ${record.name} "${record.value}"`]),
        ]),
      }
    }),
  )

  const claim = group
    .command('claim <slug> <host>')
    .description('show the TXT record that would prove a host')
  claim.action((_: string, typed: string) =>
    performOnTenant(claim, async (acting, tenant) => {
      const { host, record } = await claimHost(acting, tenant, typed)
      return {
        json: { slug: tenant.slug, host, record },
        text: `Publish this record, then run: freehold domain verify ${tenant.slug} ${host}\n${record.name}. TXT "${record.value}"`,
      }
    }),
  )

  const verify = group
    .command('verify <slug> <host>')
    .description('serve a claimed host if its TXT record is there')
  verify.action((slug: string, typed: string) =>
    performOnTenant(verify, async (acting, tenant) => {
      const host = await proveHost(acting, tenant, typed)
      return { json: { slug: tenant.slug, host }, text: `${host} now serves ${slug}.` }
    }),
  )

  const primary = group.command('primary <slug> <host>').description('choose the host used in links')
  primary.action((slug: string, typed: string) =>
    performOnTenant(primary, async (acting, tenant) => {
      await setPrimaryHost(acting, tenant, typed)
      const host = primaryHost(acting.platform.settings, await requireTenant(acting.platform, tenant.id))
      return { json: { slug: tenant.slug, host }, text: `Links to ${slug} now use ${host}.` }
    }),
  )

  const remove = group.command('remove <slug> <host>').description('remove a host, or a claim to one')
  remove.action((slug: string, typed: string) =>
    performOnTenant(remove, async (acting, tenant) => {
      const host = await removeHost(acting, tenant, typed)
      return { json: { slug: tenant.slug, host, removed: true }, text: `${host} no longer serves ${slug}.` }
    }),
  )
}
