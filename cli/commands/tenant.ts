import type { Command } from 'commander'
import type { Acting } from '@/platform/platform'
import {
  renameTenant,
  setTenantPackage,
  setTenantPlan,
  setTenantState,
} from '@/platform/tenants/change-tenant'
import { createTenant, type NewTenant } from '@/platform/tenants/create-tenant'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { describeTenants, type TenantSummary } from '@/platform/tenants/describe-tenant'
import type { Tenant, TenantState } from '@/platform/tenants/tenant'
import { perform, performOnTenant, type Outcome } from '../perform'
import { confirm, table, YES_OPTION } from '../terminal'

const STATE_COMMANDS: [name: string, state: TenantState, description: string][] = [
  ['suspend', 'suspended', 'refuse all its requests with 403, keeping its data'],
  ['maintenance', 'maintenance', 'answer all its requests with 503 until it is resumed'],
  ['resume', 'active', 'serve it again'],
]

async function summary(
  { platform }: Acting,
  { id }: Tenant,
  text: (tenant: TenantSummary) => string,
): Promise<Outcome> {
  const [json] = (await describeTenants(platform, id)) as [TenantSummary]
  return { json, text: text(json) }
}

function details({ hosts, createdAt, ...rest }: TenantSummary): string {
  return table(
    Object.entries({ ...rest, hosts: hosts.join(', ') || null, createdAt: createdAt.toISOString() }),
  )
}

export function tenantCommands(program: Command): void {
  const group = program.command('tenant').description('create and manage tenants')

  group
    .command('create <slug>')
    .description('create a tenant with a database of its own')
    .option('--name <name>', 'the name that its pages show')
    .option('--plan <plan>', 'its plan')
    .option('--package <package>', 'its folder under tenants/')
    .option('--server <server>', 'where its database goes (default: the open server with the fewest tenants)')
    .action((slug: string, options: Omit<NewTenant, 'slug'>, command: Command) =>
      perform(command, async (acting) =>
        summary(
          acting,
          await createTenant(acting, { ...options, slug }),
          ({ url }) =>
            `Created ${slug} at ${url}\nAdd its first user: npx freehold user add ${slug} EMAIL --role admin --password-stdin`,
        ),
      ),
    )

  group
    .command('list')
    .description('list all tenants')
    .action((_: object, command: Command) =>
      perform(command, async ({ platform }) => {
        const json = await describeTenants(platform)
        const rows = json.map(({ slug, name, state, plan, server, url }) => [
          slug,
          name,
          state,
          plan,
          server,
          url,
        ])
        return { json, text: table([['SLUG', 'NAME', 'STATE', 'PLAN', 'SERVER', 'URL'], ...rows]) }
      }),
    )

  const show = group.command('show <slug>').description('show one tenant')
  show.action(() => performOnTenant(show, (acting, tenant) => summary(acting, tenant, details)))

  for (const [name, state, description] of STATE_COMMANDS) {
    const command = group.command(`${name} <slug>`).description(description)
    command.action(() =>
      performOnTenant(command, async (acting, tenant) =>
        summary(
          acting,
          await setTenantState(acting, tenant, state),
          ({ slug }) => `${slug} is now ${state === 'maintenance' ? 'in maintenance' : state}.`,
        ),
      ),
    )
  }

  const rename = group
    .command('rename <slug> <new>')
    .description('change its slug; the old subdomain redirects')
  rename.action((slug: string, newSlug: string) =>
    performOnTenant(rename, async (acting, tenant) =>
      summary(acting, await renameTenant(acting, tenant, newSlug), ({ url }) => `${slug} is now at ${url}`),
    ),
  )

  const set = group.command('set <slug>').description('change its plan or package')
  set
    .option('--plan <plan>', 'its plan')
    .option('--package <package>', 'its folder under tenants/')
    .option('--no-package', 'use no package')
    .action((_: string, options: { plan?: string; package?: string | false }) =>
      performOnTenant(set, async (acting, tenant) => {
        await acting.platform.catalog.change(tenant.id, async () => {
          if (options.plan !== undefined) await setTenantPlan(acting, tenant, options.plan)
          if (options.package !== undefined) await setTenantPackage(acting, tenant, options.package || null)
        })
        return summary(acting, tenant, details)
      }),
    )

  const remove = group.command('delete <slug>').description('delete a tenant with its users and database')
  remove.option(...YES_OPTION).action(() =>
    performOnTenant(remove, async (acting, tenant) => {
      await confirm(remove, `Delete ${tenant.slug} with its users and data?`)
      await deleteTenant(acting, tenant)
      return { json: { id: tenant.id, slug: tenant.slug, deleted: true }, text: `Deleted ${tenant.slug}.` }
    }),
  )
}
