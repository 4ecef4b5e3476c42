import { Problem } from '@/platform/errors/problem'
import type { TenantSelector } from '@/platform/guard/selectors'
import type { Resource } from '@/platform/resource/resource'
import type { Module, TenantPackage } from './definitions'

/** What the composition root hands to the platform. */
export interface Application {
  modules: readonly Module[]
  packages: Readonly<Record<string, () => Promise<{ default: TenantPackage }>>>
  /** The ways in which a request names its tenant, in order. */
  selectors: readonly TenantSelector[]
}

const NO_PACKAGE: TenantPackage = {}

export function resourcesOf(application: Application): Resource[] {
  return application.modules.flatMap((module) => module.resources ?? [])
}

const loaded = new WeakMap<object, Promise<TenantPackage>>()

async function importPackage({ packages }: Application, name: string): Promise<TenantPackage> {
  const load = Object.hasOwn(packages, name) ? packages[name] : undefined
  if (!load) throw new Error('It is not under tenants/.')
  // The first outcome is kept: a bundler's second import of a file that threw gives half a module and no error.
  if (!loaded.has(load))
    loaded.set(
      load,
      load().then((file) => file.default),
    )
  const tenantPackage = await loaded.get(load)
  if (!tenantPackage) throw new Error('Its index has no default export.')
  return tenantPackage
}

/** A package that is gone or throws makes its own tenants unavailable: serving them the defaults would be wrong. */
export async function loadPackage(application: Application, name: string | null): Promise<TenantPackage> {
  if (name === null) return NO_PACKAGE
  try {
    return await importPackage(application, name)
  } catch (error) {
    const cause = new Error(`The package ${name} cannot be loaded.`, { cause: error })
    throw new Problem('unavailable', 'This site is not available.', { cause, retryAfterSeconds: 60 })
  }
}
