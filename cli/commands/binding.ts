import type { Command } from 'commander'
import { listAlternatives, setBinding } from '@/platform/extension/bindings'
import { explainTenant } from '@/platform/extension/explain'
import { bindingsOf } from '@/platform/extension/slots'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { perform, performOnTenant } from '../perform'
import { table } from '../terminal'

export function bindingCommands(program: Command): void {
  const group = program.command('binding').description('choose among named services and views for a tenant')

  const list = group
    .command('list [slug]')
    .description("list what can be bound; with a slug, also its package's alternatives and its bindings")
  list.action((slug?: string) =>
    perform(list, async ({ platform }) => {
      const tenant = slug === undefined ? undefined : await requireTenant(platform, slug)
      const bindings = tenant ? bindingsOf(tenant) : []
      const json = (await listAlternatives(platform.application, tenant)).map((row) => ({
        ...row,
        bindings: bindings
          .filter(({ name }) => name === row.name)
          .map(({ key, choice }) => ({ key, choice })),
      }))
      const rows = json.map(({ kind, name, key, choices, bindings: bound }) => [
        kind,
        key ? `${name}[:${key.label.toUpperCase()}]` : name,
        choices.join(', '),
        bound.map((row) => (row.key ? `${row.key}: ${row.choice}` : row.choice)).join(', ') || null,
      ])
      const all = [['KIND', 'NAME', 'CHOICES', 'BOUND TO'], ...rows]
      return { json, text: table(tenant ? all : all.map((row) => row.slice(0, -1))) }
    }),
  )

  const show = group
    .command('show <slug>')
    .description('show what each service, controller and view resolves to, and why')
  show.action(() =>
    performOnTenant(show, async ({ platform }, tenant) => {
      const json = await explainTenant(platform.application, tenant)
      const rows = json.map((row) => [
        row.kind,
        row.target,
        row.resolvesTo,
        row.fault ? `BROKEN. ${row.fault}` : row.why,
      ])
      const broken = json.filter(({ fault }) => fault).map(({ target }) => target)
      return {
        json,
        text: table([['KIND', 'NAME', 'RESOLVES TO', 'WHY'], ...rows]),
        failure:
          broken.length > 0
            ? `This release cannot meet the binding of ${broken.join(', ')}. Set another or unset it.`
            : undefined,
      }
    }),
  )

  const set = group
    .command('set <slug> <name> <choice>')
    .description('bind a service, a view, or as NAME:KEY a partial for one key')
  set.action((_: string, target: string, choice: string) =>
    performOnTenant(set, async (acting, tenant) => {
      const { slug } = await setBinding(acting, tenant, target, choice)
      return { json: { slug, target, choice }, text: `${target} is now ${choice} for ${slug}.` }
    }),
  )

  const unset = group
    .command('unset <slug> <name>')
    .description('leave it to the package or the module again')
  unset.action((_: string, target: string) =>
    performOnTenant(unset, async (acting, tenant) => {
      const { slug } = await setBinding(acting, tenant, target, null)
      return { json: { slug, target, choice: null }, text: `${target} is no longer bound for ${slug}.` }
    }),
  )
}
