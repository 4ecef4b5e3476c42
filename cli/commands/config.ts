import type { Command } from 'commander'
import { jsonOrText, listConfig, setConfig, unsetConfig } from '@/platform/config/tenant-config'
import type { Acting } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import { performOnTenant, type Outcome } from '../perform'
import { table } from '../terminal'

async function outcomeFor({ platform }: Acting, tenant: Tenant, key: string): Promise<Outcome> {
  const entry = (await listConfig(platform.application, tenant)).find((one) => one.key === key)
  return {
    json: { slug: tenant.slug, key, ...entry },
    text: `${key} is ${entry ? JSON.stringify(entry.value) : 'removed'} for ${tenant.slug}.`,
  }
}

export function configCommands(program: Command): void {
  const group = program.command('config').description("see and set a tenant's values, such as tax rates")

  const show = group.command('show <slug>').description('show each value and what set it')
  show.action(() =>
    performOnTenant(show, async ({ platform }, tenant) => {
      const json = await listConfig(platform.application, tenant)
      const rows = json.map(({ key, value, source, fault, description }) => [
        key,
        JSON.stringify(value),
        source,
        fault ? `NOT USABLE: ${fault}` : description,
      ])
      return { json, text: table([['KEY', 'VALUE', 'SET BY', 'MEANING'], ...rows]) }
    }),
  )

  const set = group
    .command('set <slug> <key> <value>')
    .description('set a value, given as JSON or plain text')
  set.action((_: string, key: string, value: string) =>
    performOnTenant(set, async (acting, tenant) =>
      outcomeFor(acting, await setConfig(acting, tenant, key, jsonOrText(value)), key),
    ),
  )

  const unset = group.command('unset <slug> <key>').description('go back to the default')
  unset.action((_: string, key: string) =>
    performOnTenant(unset, async (acting, tenant) =>
      outcomeFor(acting, await unsetConfig(acting, tenant, key), key),
    ),
  )
}
