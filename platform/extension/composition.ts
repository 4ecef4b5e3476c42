import { Problem } from '@/platform/errors/problem'
import type { Tenant } from '@/platform/tenants/tenant'
import { loadPackage, type Application } from './application'
import type { ControllerClasses, NavigationEntry, Panel, ServiceResolvers, Views } from './definitions'

/** What one tenant gets of the modules, its package and its bindings. */
export interface Composition {
  services: Partial<ServiceResolvers>
  controllers: ControllerClasses
  views: Views
  navigation: NavigationEntry[]
  panels: Panel[]
}

type Table = Record<string, unknown>

const composed = new WeakMap<Tenant, Composition>()

function bound(application: Application, tenant: Tenant, kind: 'services' | 'views'): Table {
  const offered = Object.assign(
    {},
    ...application.modules.map((module) => module.alternatives?.[kind]),
  ) as Record<string, Table>
  const entries = Object.entries(tenant.bindings[kind] ?? {}).map(([name, choice]) => {
    const implementation = offered[name]?.[choice]
    if (implementation) return [name, implementation]
    const cause = `${tenant.slug} binds ${name} to "${choice}", which this release does not have.`
    throw new Problem('unavailable', 'This site is not available.', { cause, retryAfterSeconds: 60 })
  })
  return Object.fromEntries(entries) as Table
}

/** The catalog's binding, else the package's, else the module's. */
export async function compose(application: Application, tenant: Tenant): Promise<Composition> {
  let composition = composed.get(tenant)
  if (!composition) {
    const parts = [...application.modules, await loadPackage(application, tenant.package)]
    const merged = (kind: 'services' | 'controllers' | 'views'): Table =>
      Object.assign({}, ...parts.map((part) => part[kind])) as Table
    composition = {
      services: { ...merged('services'), ...bound(application, tenant, 'services') },
      controllers: merged('controllers') as ControllerClasses,
      views: { ...merged('views'), ...bound(application, tenant, 'views') } as Views,
      navigation: parts.flatMap((part) => part.navigation ?? []),
      panels: parts.flatMap((part) => part.panels ?? []),
    }
    composed.set(tenant, composition)
  }
  return composition
}
