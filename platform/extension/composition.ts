import type { Resolver } from 'awilix'
import { createElement, type ComponentType, type ReactNode } from 'react'
import { Problem } from '@/platform/errors/problem'
import { noteOutage } from '@/platform/observability/exchange'
import type { Tenant } from '@/platform/tenants/tenant'
import { loadPackage, type Application } from './application'
import type { ControllerClasses, NavigationEntry, Panel, Parts, TenantPackage } from './definitions'
import type { Page } from './pages'
import type { Services, Variants, Views } from './registry'
import { bindingsOf, isFor, slotsOf, type Binding, type Slot } from './slots'

/** What one tenant gets of the modules, its package and its bindings. */
export interface Composition {
  services: Record<string, Resolver<unknown>>
  controllers: ControllerClasses
  views: Views
  variants<Name extends keyof Views>(this: void, name: Name): Variants<Views[Name]>
  pages: Record<string, Page>
  navigation: NavigationEntry[]
  panels: Panel[]
}

type View = ComponentType<object>

const composed = new WeakMap<Application, WeakMap<Tenant | TenantPackage, Composition>>()

/** Stands in for an alternative that a release removed. Only what uses it fails; a default would be a silent wrong. */
function removed(tenant: Tenant, { target, choice }: Binding): () => never {
  return () => {
    const problem = new Problem('unavailable', 'This part of the site is not available.', {
      cause: `${tenant.slug} binds ${target} to "${choice}", which this release does not have. See: freehold binding show ${tenant.slug}`,
      retryAfterSeconds: 60,
    })
    noteOutage(problem)
    throw problem
  }
}

function chosen(tenant: Tenant, slot: Slot, binding: Binding | undefined): unknown {
  if (!binding) return slot.standard
  const fail = removed(tenant, binding)
  return (
    slot.alternatives.get(binding.choice) ??
    (slot.kind === 'service' ? { resolve: fail, isLeakSafe: true } : fail)
  )
}

/** The inner service keeps a registration of its own, so that it is disposed of as it would have been. */
function registrations({ name, around }: Slot, inner: Resolver<unknown>): [string, Resolver<unknown>][] {
  if (!around) return [[name, inner]]
  const decorate = around as (inner: unknown, services: Services) => unknown
  const innerName = `${name} (undecorated)`
  const outer: Resolver<unknown> = {
    lifetime: inner.lifetime,
    isLeakSafe: inner.isLeakSafe,
    resolve: (container) => decorate(container.resolve(innerName), container.cradle as Services),
  }
  return [
    [innerName, inner],
    [name, outer],
  ]
}

function wrapped({ around }: Slot, Default: View): View {
  if (!around) return Default
  const Wrapper = around as ComponentType<{ Default: View }>
  return function Wrapped(props): ReactNode {
    return createElement(Wrapper, { ...props, Default })
  }
}

function byKeyOf({ key }: Slot, { byKey, fallback }: Variants<View>): View {
  if (!key || Object.keys(byKey).length === 0) return fallback
  return function Keyed(props): ReactNode {
    const value = key.of(props) ?? ''
    return createElement((Object.hasOwn(byKey, value) && byKey[value]) || fallback, props)
  }
}

function navigationOf({ navigation = [], pages = {} }: Parts): NavigationEntry[] {
  const listed = Object.entries(pages).flatMap(([path, { nav, title, feature, role }]) =>
    nav ? [{ label: title, ...nav, href: `/${path}`, feature, role }] : [],
  )
  return [...navigation, ...listed]
}

async function build(application: Application, tenant: Tenant): Promise<Composition> {
  const parts = [...application.modules, await loadPackage(application, tenant.package)]
  const bindings = bindingsOf(tenant)
  const services: [string, Resolver<unknown>][] = []
  const controllers: Record<string, unknown> = {}
  const views: Record<string, View> = {}
  const variants: Record<string, Variants<View>> = {}

  for (const slot of await slotsOf(application, tenant.package)) {
    const own = bindings.filter((binding) => isFor(slot, binding))
    const whole = own.find(({ key }) => key === undefined)
    const fallback = chosen(tenant, slot, whole)
    if (slot.kind === 'controller') controllers[slot.name] = fallback
    else if (slot.kind === 'service') services.push(...registrations(slot, fallback as Resolver<unknown>))
    else {
      const keyed = own.flatMap((binding) =>
        binding.key === undefined ? [] : [[binding.key, chosen(tenant, slot, binding) as View] as const],
      )
      const choices = { byKey: Object.fromEntries(keyed), fallback: fallback as View }
      variants[slot.name] = choices
      views[slot.name] = wrapped(slot, byKeyOf(slot, choices))
    }
  }
  // An entry for an address that is listed already takes its place.
  const navigation = new Map(parts.flatMap(navigationOf).map((entry) => [entry.href, entry]))
  return {
    services: Object.fromEntries(services),
    controllers: controllers as ControllerClasses,
    views: views as unknown as Views,
    variants: ((name: string) => variants[name]) as Composition['variants'],
    pages: Object.fromEntries(parts.flatMap((part) => Object.entries(part.pages ?? {}))),
    navigation: [...navigation.values()],
    panels: parts.flatMap((part) => part.panels ?? []),
  }
}

/**
 * The catalog's binding, else the package's, else the module's. It holds no state, so a package's tenants without
 * bindings share one. Any other is kept until the catalog replaces its tenant.
 */
export async function compose(application: Application, tenant: Tenant): Promise<Composition> {
  const key = bindingsOf(tenant).length > 0 ? tenant : await loadPackage(application, tenant.package)
  const known = composed.get(application) ?? new WeakMap<Tenant | TenantPackage, Composition>()
  let composition = known.get(key)
  if (!composition) {
    composed.set(application, known)
    known.set(key, (composition = await build(application, tenant)))
  }
  return composition
}
