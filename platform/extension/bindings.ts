import { invalidField, Problem } from '@/platform/errors/problem'
import type { Acting } from '@/platform/platform'
import { changeTenant } from '@/platform/tenants/change-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import type { Application } from './application'
import { bindingFault } from './binding-fault'
import { bindingsOf, slotsOf, splitTarget, type Binding } from './slots'

/** A service or view that a tenant can bind. */
export interface Bindable {
  kind: Binding['kind']
  name: string
  choices: string[]
  /** Present if it can also be bound for one key, as `NAME:KEY`. */
  key?: { label: string; values?: readonly string[] }
}

/** What the modules offer, and the tenant's package too if a tenant is given. */
export async function listAlternatives(
  application: Application,
  tenant?: Pick<Tenant, 'package'>,
): Promise<Bindable[]> {
  return (await slotsOf(application, tenant?.package ?? null)).flatMap(({ kind, name, alternatives, key }) =>
    kind === 'controller' || alternatives.size === 0
      ? []
      : [
          {
            kind,
            name,
            choices: [...alternatives.keys()],
            key: key && { label: key.label, values: key.values },
          },
        ],
  )
}

async function checked(
  application: Application,
  tenant: Tenant,
  target: string,
  choice: string,
): Promise<Binding> {
  const slots = await slotsOf(application, tenant.package)
  const { name, key } = splitTarget(target)
  const isService = slots.some((slot) => slot.kind === 'service' && slot.name === name)
  const binding: Binding = { kind: isService ? 'service' : 'view', target, name, key, choice }
  const fault = bindingFault(slots, binding)
  if (fault) throw invalidField(fault.field, fault.message)
  return binding
}

/** Binds `NAME` or `NAME:KEY` to a named alternative. Null removes the binding, even one that no longer resolves. */
export function setBinding(
  acting: Acting,
  tenant: Pick<Tenant, 'id'>,
  target: string,
  choice: string | null,
): Promise<Tenant> {
  const summary = choice === null ? `Unbound ${target}` : `Bound ${target} to ${choice}`
  return changeTenant(
    acting,
    tenant,
    { action: 'tenant.binding', summary, log: 'operator' },
    async (current) => {
      const before = bindingsOf(current)
      const after = before.filter((binding) => binding.target !== target)
      if (choice !== null) after.push(await checked(acting.platform.application, current, target, choice))
      else if (after.length === before.length) {
        const bound = before.map((binding) => binding.target).join(', ') || 'none'
        throw new Problem(
          'not-found',
          `${current.slug} has no binding for ${target}. Its bindings: ${bound}.`,
        )
      }
      const table = (kind: Binding['kind']): Record<string, string> =>
        Object.fromEntries(after.filter((row) => row.kind === kind).map((row) => [row.target, row.choice]))
      return { bindings: { services: table('service'), views: table('view') } }
    },
  )
}
