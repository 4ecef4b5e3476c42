/* eslint-disable @typescript-eslint/no-empty-object-type -- Modules and packages fill these in, by `declare module`. */
import type { ComponentType } from 'react'
import type { Principal } from '@/platform/auth/principal'
import type { UnitOfWork } from '@/platform/database/unit-of-work'
import type { FeatureSet } from '@/platform/features/feature-tree'
import type { platformFeatures } from '@/platform/features/platform-features'
import type { Tenant } from '@/platform/tenants/tenant'

type PlatformFeatures = typeof platformFeatures

/** The top-level features, by name. */
export interface FeatureRoots extends PlatformFeatures {}

type Paths<Tree> = {
  [Name in keyof Tree & string]:
    Name | (Tree[Name] extends { children: infer Children } ? `${Name}.${Paths<Children>}` : never)
}[keyof Tree & string]

/** Every path that the platform, a module or a package has declared. */
export type FeaturePath = Paths<FeatureRoots>

export type Features = FeatureSet<FeaturePath>

/** What the guard fixes for a request. No package or binding can replace these. */
export interface GivenServices {
  unitOfWork: UnitOfWork
  tenant: Tenant
  features: Features
  principal: Principal
}

/** What a service or controller can have injected, by name. */
export interface Services extends GivenServices {}

/** Controllers, by name. A controller's name is also its feature's. */
export interface Controllers {}

/** The props of each view and partial, by name. */
export interface ViewProps {}

export type Views = { [Name in keyof ViewProps]: ComponentType<ViewProps[Name]> }

/** What a keyed partial is for each bound key, and for any other. */
export interface Variants<View> {
  byKey: Record<string, View>
  fallback: View
}

/** Each module's and package's `api`, for the typed client. */
export interface Apis {}
