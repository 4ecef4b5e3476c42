import type { Command } from 'commander'
import { backupPath } from '@/platform/backup/stored-backups'
import type { Acting } from '@/platform/platform'
import { editTenant, renameTenant, setTenantState } from '@/platform/tenants/change-tenant'
import { createTenant, type NewTenant } from '@/platform/tenants/create-tenant'
import { createTenantWithAdmin } from '@/platform/tenants/create-with-admin'
import { startDelete } from '@/platform/tenants/delete-tenant'
import { describeTenants, type TenantSummary } from '@/platform/tenants/describe-tenant'
import type { Tenant, TenantState } from '@/platform/tenants/tenant'
import { tenantUsage, type TenantUsage } from '@/platform/tenants/tenant-usage'
import { follow } from '../follow'
import { perform, performOnTenant, type Outcome } from '../perform'
import { confirm, readPassword, table, YES_OPTION } from '../terminal'

const STATE_COMMANDS: [name: string, state: TenantState, description: string][] = [
  ['suspend', 'suspended', 'refuse all its requests with 403, keeping its data'],
  ['maintenance', 'maintenance', 'answer all its requests with 503 until it is resumed'],
  ['resume', 'active', 'serve it again'],
]

type Details = TenantSummary & TenantUsage

interface CreateFlags extends Omit<NewTenant, 'slug'> {
  admin?: string
  passwordStdin?: true
}

async function summary(
  { platform }: Acting,
  { id }: Tenant,
  text: (tenant: Details) => string,
): Promise<Outcome> {
  const [tenant] = (await describeTenants(platform, id)) as [TenantSummary]
  const json = { ...tenant, ...(await tenantUsage(platform, id)) }
  return { json, text: text(json) }
}

function details({ hosts, createdAt, ...rest }: Details): string {
  return table(
    Object.entries({ ...rest, hosts: hosts.join(', ') || null, createdAt: createdAt.toISOString() }),
  )
}

async function create(acting: Acting, slug: string, flags: CreateFlags): Promise<Outcome> {
  const { admin: email, passwordStdin, ...options } = flags
  if ((email !== undefined) !== Boolean(passwordStdin))
    throw new Error('Give --admin and --password-stdin together.')
  if (email === undefined) {
    const next = `Add its first user: npx freehold user add ${slug} EMAIL --role admin --password-stdin`
    return summary(
      acting,
      await createTenant(acting, { ...options, slug }),
      ({ url }) => `Created ${slug} at ${url}\n${next}`,
    )
  }
  const { tenant } = await createTenantWithAdmin(acting, {
    ...options,
    slug,
    email,
    password: await readPassword(),
  })
  return summary(acting, tenant, ({ url }) => `Created ${slug} at ${url}, with ${email} as its admin.`)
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
    .option('--admin <email>', 'its first admin')
    .option('--password-stdin', "read that admin's password from standard input")
    .action((slug: string, flags: CreateFlags, command: Command) =>
      perform(command, (acting) => create(acting, slug, flags)),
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

  const set = group.command('set <slug>').description('change its name, plan or package')
  set
    .option('--name <name>', 'the name that its pages show')
    .option('--plan <plan>', 'its plan')
    .option('--package <package>', 'its folder under tenants/')
    .option('--no-package', 'use no package')
    .action(
      (
        _: string,
        { name, plan, package: folder }: { name?: string; plan?: string; package?: string | false },
      ) =>
        performOnTenant(set, async (acting, tenant) =>
          summary(
            acting,
            await editTenant(acting, tenant, { name, plan, package: folder === false ? null : folder }),
            details,
          ),
        ),
    )

  const remove = group
    .command('delete <slug>')
    .description('take a last backup, then delete a tenant with its users and database')
  remove.option('--no-backup', 'go ahead without one, if its database is lost').option(...YES_OPTION)
  remove.action((_: string, options: { backup: boolean }) =>
    performOnTenant(remove, async (acting, tenant) => {
      await confirm(remove, `Delete ${tenant.slug} with its users and data?`)
      const last = await follow((watching) =>
        startDelete(acting, tenant, { ...watching, backup: options.backup }),
      )
      const backup = last.backup && backupPath(acting.platform, last.backup)
      return {
        json: { id: tenant.id, slug: tenant.slug, deleted: true, backup },
        text: `Deleted ${tenant.slug}.${backup ? ` Its last backup is ${backup}` : ''}`,
      }
    }),
  )
}
