import { Problem } from '@/platform/errors/problem'
import type { Tenant } from '@/platform/tenants/tenant'
import type { Application } from './application'
import { bindingsOf, isFor, slotsOf, type Binding, type Slot } from './slots'

const KEY = /^[\p{L}\p{N}][\p{L}\p{N} _.-]{0,99}$/u

function keyFault({ name, key: declared }: Slot, key: string): string | undefined {
  if (!declared) return `${name} is not chosen by a key. Bind it as a whole, without ":${key}".`
  if (declared.values) {
    return declared.values.includes(key)
      ? undefined
      : `"${key}" is not a ${declared.label} of ${name}. The keys are: ${declared.values.join(', ')}.`
  }
  if (declared.form && !declared.form.pattern.test(key))
    return `"${key}" is not a ${declared.label} of ${name}. Write it like ${declared.form.example}.`
  return KEY.test(key)
    ? undefined
    : 'A key starts with a letter or digit and has at most 100 letters, digits, spaces, dots, hyphens and underscores.'
}

/** Why a binding does not resolve, if it does not. */
export function bindingFault(
  slots: readonly Slot[],
  binding: Binding,
): { field: 'target' | 'choice'; message: string } | undefined {
  const { name, key, choice } = binding
  const slot = slots.find((candidate) => isFor(candidate, binding))
  if (!slot || slot.alternatives.size === 0) {
    const bindable = slots.filter(({ alternatives }) => alternatives.size > 0).map((other) => other.name)
    const cause = slot ? `${name} has no alternatives.` : `There is no service or view called ${name}.`
    return { field: 'target', message: `${cause} These can be bound: ${bindable.join(', ') || 'none'}.` }
  }
  const message = key === undefined ? undefined : keyFault(slot, key)
  if (message) return { field: 'target', message }
  if (slot.alternatives.has(choice)) return undefined
  const choices = [...slot.alternatives.keys()].join(', ')
  return { field: 'choice', message: `${name} has no alternative called ${choice}. It has: ${choices}.` }
}

/** Refuses a change of package that would leave one of the tenant's bindings with nothing to resolve to. */
export async function checkBindingsSurvive(
  application: Application,
  tenant: Tenant,
  packageName: string | null,
): Promise<void> {
  const slots = await slotsOf(application, packageName)
  const lost = bindingsOf(tenant).find((binding) => bindingFault(slots, binding))
  if (!lost) return
  throw new Problem(
    'conflict',
    `${tenant.slug} binds ${lost.target} to ${lost.choice}, which it would no longer have. Unset that binding first.`,
  )
}
