import type { Resolver } from 'awilix'
import type { ComponentType, ReactNode } from 'react'
import type { ConfigValue } from '@/platform/config/config-value'
import type { Operation } from '@/platform/api/operation'
import type { FeatureTree } from '@/platform/features/feature-tree'
import type { TenantContext } from '@/platform/guard/tenant-context'
import type { Resource } from '@/platform/resource/resource'
import type { Role } from '@/platform/users/roles'
import type { Page } from './pages'
import type { Controllers, FeaturePath, GivenServices, Services, ViewProps, Views } from './registry'

export type ServiceName = Exclude<keyof Services, keyof GivenServices>
export type ServiceResolvers = { [Name in ServiceName]: Resolver<Services[Name]> }
export type ControllerClasses = { [Name in keyof Controllers]: new (services: Services) => Controllers[Name] }

type Alternatives<Of> = { [Name in keyof Of]?: Readonly<Record<string, Of[Name]>> }

/** The props of a view's wrapper: the view's own, and `Default`, which the tenant would get without the wrapper. */
export type WrapperProps<Name extends keyof ViewProps> = ViewProps[Name] & { Default: Views[Name] }

/** Lets a tenant bind a partial for each value of something in its props, as `NAME:KEY`. */
export interface PartialKey<Props> {
  /** What the key is, in a word or two: "state". */
  label: string
  of(props: Props): string | null | undefined
  /** Every key there can be, if that is known. Binding any other is refused. */
  values?: readonly string[]
  /** Or else the form that keys have, with one example for the refusal of others. */
  form?: { pattern: RegExp; example: string }
}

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
export interface Parts {
  features?: FeatureTree
  /** Values that the operator sets for each tenant. */
  config?: readonly ConfigValue[]
  services?: Partial<ServiceResolvers>
  controllers?: Partial<ControllerClasses>
  views?: Partial<Views>
  /** Named implementations among which a tenant's bindings choose. */
  alternatives?: { services?: Alternatives<ServiceResolvers>; views?: Alternatives<Views> }
  partialKeys?: { [Name in keyof ViewProps]?: PartialKey<ViewProps[Name]> }
  /** By path without its first slash, such as `reports` or `reports/:year`. A route under app/ comes first. */
  pages?: Readonly<Record<string, Page>>
  navigation?: readonly NavigationEntry[]
  panels?: readonly Panel[]
  /** Operations under `/api/v1`, from `resourceApi` and `defineOperation`. */
  api?: readonly Operation[]
}

export interface Module extends Parts {
  name: string
  resources?: readonly Resource[]
}

/** How the tenants that use one folder under tenants/ differ from the rest. */
export interface TenantPackage extends Parts {
  /** Each gets the service that the tenant would have otherwise. What it returns lives as long as that does. */
  decorators?: { [Name in ServiceName]?: (inner: Services[Name], services: Services) => Services[Name] }
  wrappers?: { [Name in keyof ViewProps]?: ComponentType<WrapperProps<Name>> }
}

export function defineModule(module: Module): Module {
  return module
}

export function defineTenant(tenantPackage: TenantPackage): TenantPackage {
  return tenantPackage
}
