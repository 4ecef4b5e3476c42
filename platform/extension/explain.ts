import { describeError } from '@/platform/errors/describe-error'
import type { Platform } from '@/platform/platform'
import type { Bindings, Tenant } from '@/platform/tenants/tenant'
import type { Application } from './application'
import { bindingFault } from './binding-fault'
import { bindingsOf, isFor, slotsOf, type Binding, type Slot, type SlotKind } from './slots'

/** What one service, controller, view, or key of a partial is for a tenant. */
export interface Resolution {
  kind: SlotKind
  /** `NAME` or `NAME:KEY`, as `setBinding` takes it. */
  target: string
  source: 'binding' | 'package' | 'module'
  /** The name of the alternative, the package or the module. */
  resolvesTo: string
  /** Whether the package decorates or wraps it. */
  wrapped: boolean
  choices: string[]
  why: string
  /** Set if the binding names something that this release does not have. */
  fault?: string
}

export interface ExtensionFault {
  slug: string
  message: string
  mend: string
}

function resolution(slots: Slot[], slot: Slot | undefined, binding: Binding): Resolution {
  const fault = bindingFault(slots, binding)?.message
  const scope = binding.key === undefined ? '' : ` where the ${slot?.key?.label ?? 'key'} is ${binding.key}`
  const over = slot ? `, over the ${slot.origin.source} ${slot.origin.name}` : ''
  return {
    kind: binding.kind,
    target: binding.target,
    source: 'binding',
    resolvesTo: binding.choice,
    wrapped: Boolean(slot?.around),
    choices: [...(slot?.alternatives.keys() ?? [])],
    why: `Bound in the catalog${scope}${over}`,
    fault,
  }
}

function unbound({ kind, name, origin, around, alternatives }: Slot): Resolution {
  return {
    kind,
    target: name,
    source: origin.source,
    resolvesTo: origin.name,
    wrapped: Boolean(around),
    choices: [...alternatives.keys()],
    why: origin.source === 'package' ? "The package's own" : "The module's default",
  }
}

/** What each service, controller and view resolves to, and why. Throws if the tenant's package does not load. */
export async function explainTenant(
  application: Application,
  tenant: Pick<Tenant, 'package' | 'bindings'>,
): Promise<Resolution[]> {
  const slots = await slotsOf(application, tenant.package)
  const bindings = bindingsOf(tenant)
  const rows = slots.flatMap((slot) => {
    const own = bindings.filter((binding) => isFor(slot, binding))
    const bound = own.map((binding) => resolution(slots, slot, binding))
    const around = `; ${slot.kind === 'service' ? 'decorated' : 'wrapped'} by the package ${tenant.package}`
    return (own.some(({ key }) => key === undefined) ? bound : [unbound(slot), ...bound]).map((row) =>
      row.wrapped ? { ...row, why: row.why + around } : row,
    )
  })
  const orphans = bindings.filter((binding) => !slots.some((slot) => isFor(slot, binding)))
  return [...rows, ...orphans.map((binding) => resolution(slots, undefined, binding))]
}

/** Every package that a tenant uses and that does not load, and every binding that this release cannot meet. */
export async function findExtensionFaults({ application, catalog }: Platform): Promise<ExtensionFault[]> {
  const tenants = await catalog.db.tenant.findMany({
    select: { slug: true, package: true, bindings: true },
    orderBy: { slug: 'asc' },
  })
  const faults: ExtensionFault[] = []
  const explained = new Map<string, Promise<Resolution[]>>()
  for (const { slug, ...setUp } of tenants) {
    const key = JSON.stringify(setUp)
    const rows =
      explained.get(key) ?? explainTenant(application, { ...setUp, bindings: setUp.bindings as Bindings })
    explained.set(key, rows)
    try {
      for (const row of await rows) {
        if (!row.fault) continue
        faults.push({
          slug,
          message: `${slug} binds ${row.target} to ${row.resolvesTo}. ${row.fault}`,
          mend: `Bind another, or run: freehold binding unset ${slug} ${row.target}`,
        })
      }
    } catch (error) {
      faults.push({
        slug,
        message: `${slug} is down. ${describeError((error as Error).cause ?? error)}`,
        mend: `Mend the package, or run: freehold tenant set ${slug} --no-package`,
      })
    }
  }
  return faults
}
