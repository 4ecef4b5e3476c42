import type { Command } from 'commander'
import { setFeature } from '@/platform/features/set-feature'
import { featuresOf } from '@/platform/features/tenant-features'
import { performOnTenant } from '../perform'
import { table } from '../terminal'

const SWITCHES = [
  ['enable', true, 'turn a feature on, whatever the plan says'],
  ['disable', false, 'turn a feature off, whatever the plan says'],
  ['reset', null, 'leave a feature to the plan'],
] as const

export function featureCommands(program: Command): void {
  const group = program.command('feature').description("see and set a tenant's features")

  const list = group.command('list <slug>').description('show each feature and what set it')
  list.action(() =>
    performOnTenant(list, async ({ platform }, tenant) => {
      const json = (await featuresOf(platform.application, tenant)).all.map(({ path, on, source }) => ({
        path,
        on,
        source,
      }))
      return {
        json,
        text: table([
          ['PATH', 'STATE', 'SET BY'],
          ...json.map((row) => [row.path, row.on ? 'on' : 'off', row.source]),
        ]),
      }
    }),
  )

  for (const [name, setting, description] of SWITCHES) {
    const command = group.command(`${name} <slug> <path>`).description(description)
    command.action((slug: string, path: string) =>
      performOnTenant(command, async (acting, tenant) => {
        const features = await featuresOf(
          acting.platform.application,
          await setFeature(acting, tenant, path, setting),
        )
        const on = features.find(path)?.on ?? false
        const caveat = setting && !on ? ', because a feature above it is off' : ''
        return {
          json: { slug: tenant.slug, path, on },
          text: `${path} is ${on ? 'on' : 'off'} for ${slug}${caveat}.`,
        }
      }),
    )
  }
}
