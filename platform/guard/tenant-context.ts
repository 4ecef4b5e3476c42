import type { Logger } from 'pino'
import type { Principal } from '@/platform/auth/principal'
import type { UnitOfWork } from '@/platform/database/unit-of-work'
import type {
  Controllers,
  FeaturePath,
  Features,
  Services,
  Variants,
  Views,
} from '@/platform/extension/registry'
import type { Tenant } from '@/platform/tenants/tenant'

/** All that a module or a package may use in a request, fixed to one tenant. */
export interface TenantContext<Who extends Principal = Principal> {
  tenant: Tenant
  principal: Who
  features: Features
  unitOfWork: UnitOfWork
  services: Services
  controllers: Controllers
  views: Views
  log: Logger
  /** Where a file that the request brings waits until it has been read. */
  uploadFolder: string
  /** A keyed partial's variants, without the package's wrapper. */
  variants<Name extends keyof Views>(this: void, name: Name): Variants<Views[Name]>
  /** Whether the feature is on and the principal's role reaches it: for hiding what would be refused. */
  can(path: FeaturePath): boolean
}
