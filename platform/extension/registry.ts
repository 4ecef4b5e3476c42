/* eslint-disable @typescript-eslint/no-empty-object-type -- Modules and packages fill these in, by `declare module`. */
import type { Principal } from '@/platform/auth/principal'
import type { UnitOfWork } from '@/platform/database/unit-of-work'
import type { Features } from '@/platform/features/feature-tree'
import type { platformFeatures } from '@/platform/features/platform-features'
import type { Tenant } from '@/platform/tenants/tenant'

type PlatformFeatures = typeof platformFeatures

/** The top-level features, by name. */
export interface FeatureRoots extends PlatformFeatures {}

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

/** Each module's and package's `api`, for the typed client. */
export interface Apis {}
