import type { Resolver } from 'awilix'
import type { ComponentType, ReactNode } from 'react'
import type { ConfigValue } from '@/platform/config/config-value'
import type { FeaturePath, FeatureTree } from '@/platform/features/feature-tree'
import type { TenantContext } from '@/platform/guard/tenant-context'
import type { Resource } from '@/platform/resource/resource'
import type { Role } from '@/platform/users/roles'
import type { Controllers, Services, ViewProps } from './registry'

export type Views = { [Name in keyof ViewProps]: ComponentType<ViewProps[Name]> }
export type ServiceResolvers = { [Name in keyof Services]: Resolver<Services[Name]> }
export type ControllerClasses = { [Name in keyof Controllers]: new (services: Services) => Controllers[Name] }

type Alternatives<Of> = { [Name in keyof Of]?: Readonly<Record<string, Of[Name]>> }

export interface NavigationEntry {
  label: string
  href: string
  icon?: ReactNode
  /** Entries with one section are listed together under it. */
  section?: string
  feature?: FeaturePath
  role?: Role
}

/** A part of the dashboard. It is not rendered for a user whom its feature or role would refuse. */
export interface Panel {
  /** `figures` is the row of `Stat`s at the top; `cards` is the grid under it. */
  place: 'figures' | 'cards'
  feature?: FeaturePath
  role?: Role
  render: (context: TenantContext) => ReactNode | Promise<ReactNode>
}

/** What modules and packages both bring. */
interface Parts {
  features?: FeatureTree
  /** Values that the operator sets for each tenant. */
  config?: readonly ConfigValue[]
  services?: Partial<ServiceResolvers>
  controllers?: Partial<ControllerClasses>
  views?: Partial<Views>
  navigation?: readonly NavigationEntry[]
  panels?: readonly Panel[]
}

export interface Module extends Parts {
  name: string
  resources?: readonly Resource[]
  /** Named implementations among which a tenant's bindings choose. */
  alternatives?: { services?: Alternatives<ServiceResolvers>; views?: Alternatives<Views> }
}

/** How the tenants that use one folder under tenants/ differ from the rest. */
export type TenantPackage = Parts

export function defineModule(module: Module): Module {
  return module
}

export function defineTenant(tenantPackage: TenantPackage): TenantPackage {
  return tenantPackage
}
