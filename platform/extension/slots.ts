import type { Tenant } from '@/platform/tenants/tenant'
import { loadPackage, type Application } from './application'
import type { PartialKey, TenantPackage } from './definitions'

export type SlotKind = 'service' | 'controller' | 'view'

export interface Origin {
  source: 'module' | 'package'
  name: string
}

/** One service, controller or view, with all that the modules and a package offer for it. */
export interface Slot {
  kind: SlotKind
  name: string
  /** What a tenant gets that has no binding for it. */
  standard: unknown
  origin: Origin
  alternatives: Map<string, unknown>
  key?: PartialKey<unknown>
  /** The package's decorator or wrapper. */
  around?: unknown
}

/** A row of a tenant's bindings. */
export interface Binding {
  kind: 'service' | 'view'
  /** `NAME`, or `NAME:KEY` for one key of a partial. */
  target: string
  name: string
  key?: string
  choice: string
}

type Table<T = unknown> = Readonly<Record<string, T>> | undefined

function tablesOf(
  part: TenantPackage,
  kind: SlotKind,
): { own: Table; alternatives?: Table<Table>; around?: Table; keys?: Table } {
  if (kind === 'controller') return { own: part.controllers }
  return kind === 'service'
    ? { own: part.services, alternatives: part.alternatives?.services, around: part.decorators }
    : {
        own: part.views,
        alternatives: part.alternatives?.views,
        around: part.wrappers,
        keys: part.partialKeys,
      }
}

/** A package's slots take the place of the modules', and a later module's that of an earlier one's. */
export async function slotsOf(application: Application, packageName: string | null): Promise<Slot[]> {
  const parts: [TenantPackage, Origin][] = application.modules.map((module) => [
    module,
    { source: 'module', name: module.name },
  ])
  if (packageName !== null)
    parts.push([await loadPackage(application, packageName), { source: 'package', name: packageName }])

  return (['service', 'controller', 'view'] as const).flatMap((kind) => {
    const slots = new Map<string, Slot>()
    for (const [part, origin] of parts) {
      for (const [name, standard] of Object.entries(tablesOf(part, kind).own ?? {}))
        slots.set(name, { kind, name, standard, origin, alternatives: new Map() })
    }
    for (const [part] of parts) {
      const { alternatives, around, keys } = tablesOf(part, kind)
      for (const slot of slots.values()) {
        for (const entry of Object.entries(alternatives?.[slot.name] ?? {})) slot.alternatives.set(...entry)
        slot.around = around?.[slot.name] ?? slot.around
        slot.key = (keys?.[slot.name] as Slot['key']) ?? slot.key
      }
    }
    return [...slots.values()]
  })
}

export function splitTarget(target: string): { name: string; key?: string } {
  const colon = target.indexOf(':')
  return colon === -1 ? { name: target } : { name: target.slice(0, colon), key: target.slice(colon + 1) }
}

export function bindingsOf({ bindings }: Pick<Tenant, 'bindings'>): Binding[] {
  return (['service', 'view'] as const).flatMap((kind) =>
    Object.entries(bindings[`${kind}s`] ?? {})
      .map(([target, choice]) => ({ kind, target, ...splitTarget(target), choice }))
      .sort((a, b) => (a.target < b.target ? -1 : 1)),
  )
}

export function isFor(slot: Slot, binding: Binding): boolean {
  return slot.kind === binding.kind && slot.name === binding.name
}
