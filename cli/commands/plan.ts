import type { Command } from 'commander'
import { planFeatures, withChoices } from '@/platform/plans/plan-features'
import {
  changePlan,
  createPlan,
  deletePlan,
  listPlans,
  requirePlan,
  typedLimit,
  type PlanSummary,
} from '@/platform/plans/plans'
import type { Platform } from '@/platform/platform'
import { DEFAULT_PLAN, type Plan } from '@/platform/tenants/tenant'
import { perform, type Outcome } from '../perform'
import { confirm, table, YES_OPTION } from '../terminal'

interface PlanFlags {
  label?: string
  maxUsers?: string
  rateLimit?: string
  enable?: string[]
  disable?: string[]
}

function withFlags(command: Command): Command {
  return command
    .option('--label <label>', 'the name that people see')
    .option('--max-users <count>', 'enabled users for each tenant, or "none" for no limit')
    .option('--rate-limit <count>', 'API requests a minute for each tenant; 0 is no limit')
    .option('--enable <paths...>', 'features to include')
    .option('--disable <paths...>', 'features to leave out')
}

async function editBy({ application }: Platform, flags: PlanFlags): Promise<(plan: Plan) => Plan> {
  const { label, maxUsers, rateLimit, enable = [], disable = [] } = flags
  const both = enable.find((path) => disable.includes(path))
  if (both) throw new Error(`${both} is given to both --enable and --disable.`)
  const choices = Object.fromEntries([...enable, ...disable].map((path) => [path, enable.includes(path)]))
  const defaults = await planFeatures(application)
  return (plan) => ({
    ...plan,
    ...(label !== undefined && { label }),
    ...(maxUsers !== undefined && { maxUsers: maxUsers === 'none' ? null : typedLimit(maxUsers) }),
    ...(rateLimit !== undefined && { rateLimit: typedLimit(rateLimit) }),
    features: withChoices(defaults, plan.features, choices),
  })
}

function planTable(plans: PlanSummary[]): string {
  const rows = plans.map(({ name, label, maxUsers, rateLimit, tenants, features }) => [
    name,
    label,
    maxUsers ?? 'no limit',
    rateLimit || 'no limit',
    tenants,
    Object.entries(features)
      .map(([path, on]) => `${path} ${on ? 'on' : 'off'}`)
      .join(', ') || 'the defaults',
  ])
  return table([['NAME', 'LABEL', 'USERS', 'REQUESTS/MIN', 'TENANTS', 'FEATURES'], ...rows])
}

function outcome(json: PlanSummary): Outcome {
  return { json, text: planTable([json]) }
}

export function planCommands(program: Command): void {
  const group = program.command('plan').description('manage plans, with their features and limits')

  const list = group.command('list').description('list the plans')
  list.action(() =>
    perform(list, async ({ platform }) => {
      const json = await listPlans(platform)
      return { json, text: planTable(json) }
    }),
  )

  const show = group.command('show <name>').description('show one plan')
  show.action((name: string) =>
    perform(show, async ({ platform }) => outcome(await requirePlan(platform, name))),
  )

  const create = group.command('create <name>').description('create a plan, starting from the default plan')
  withFlags(create).action((name: string, flags: PlanFlags) =>
    perform(create, async (acting) => {
      const edit = await editBy(acting.platform, flags)
      const start = { ...(await requirePlan(acting.platform, DEFAULT_PLAN)), name, label: name }
      return outcome(await createPlan(acting, edit(start)))
    }),
  )

  const set = group.command('set <name>').description('change a plan, for all its tenants at once')
  withFlags(set).action((name: string, flags: PlanFlags) =>
    perform(set, async (acting) =>
      outcome(await changePlan(acting, name, await editBy(acting.platform, flags))),
    ),
  )

  const remove = group.command('delete <name>').description('delete a plan that no tenant is on')
  remove.option(...YES_OPTION).action((name: string) =>
    perform(remove, async (acting) => {
      await confirm(remove, `Delete the plan ${name}?`)
      await deletePlan(acting, name)
      return { json: { name, deleted: true }, text: `Deleted ${name}.` }
    }),
  )
}
