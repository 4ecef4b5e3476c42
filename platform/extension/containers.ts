import { asValue, createContainer, type AwilixContainer } from 'awilix'
import { LRUCache } from 'lru-cache'
import { describeError } from '@/platform/errors/describe-error'
import type { Platform } from '@/platform/platform'
import { findTenantById } from '@/platform/tenants/find-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import type { Composition } from './composition'
import type { GivenServices, Services } from './registry'

const SWEEP_MS = 1000

interface Built {
  tenantId: string
  /** What the container was built from. When that changes, it is built again. */
  recipe: string
  composition: Composition
  container: AwilixContainer
  openScopes: number
  retired: boolean
}

export interface Scope {
  services: Services
  release(this: void): Promise<void>
}

function recipeOf(tenant: Tenant): string {
  return JSON.stringify([tenant.package, tenant.bindings.services ?? {}])
}

/** Each tenant's own container. Singletons live in it, so their state is one tenant's alone. */
class Containers {
  readonly #current: LRUCache<string, Built>
  readonly #undisposed = new Set<Built>()
  readonly #disposing = new Set<Promise<void>>()
  readonly #timer: NodeJS.Timeout
  #sweeping: Promise<void> | undefined

  constructor(private readonly platform: Platform) {
    this.#current = new LRUCache({
      max: platform.settings.FREEHOLD_MAX_OPEN_TENANTS,
      dispose: (built) => {
        built.retired = true
        void this.#disposeIfUnused(built)
      },
    })
    this.#timer = setInterval(() => {
      // While the catalog is unreachable requests report it; the next sweep tries again.
      this.#sweeping ??= this.#sweep()
        .catch(() => undefined)
        .finally(() => (this.#sweeping = undefined))
    }, SWEEP_MS).unref()
  }

  open(composition: Composition, { tenant, features, principal }: Omit<GivenServices, 'unitOfWork'>): Scope {
    const built = this.#containerFor(tenant, composition)
    const scope = built.container.createScope()
    scope.register({ tenant: asValue(tenant), features: asValue(features), principal: asValue(principal) })
    built.openScopes++
    const end = async (): Promise<void> => {
      if ([...scope.cache.values()].some(({ resolver }) => 'dispose' in resolver && resolver.dispose))
        await this.#dispose(built, scope)
      built.openScopes--
      await this.#disposeIfUnused(built)
    }
    let ending: Promise<void> | undefined
    return { services: scope.cradle as Services, release: () => (ending ??= end()) }
  }

  async close(): Promise<void> {
    clearInterval(this.#timer)
    await this.#sweeping
    for (const built of this.#undisposed) void this.#dispose(built, built.container)
    this.#undisposed.clear()
    await Promise.all(this.#disposing)
  }

  #containerFor(tenant: Tenant, composition: Composition): Built {
    const recipe = recipeOf(tenant)
    const existing = this.#current.get(tenant.id)
    // In development an edited file gives a new composition, whose services must take over.
    const edited = process.env.NODE_ENV === 'development' && existing?.composition !== composition
    if (existing?.recipe === recipe && !edited) return existing

    const container = createContainer({ injectionMode: 'PROXY', strict: true }).register({
      ...composition.services,
      unitOfWork: asValue(this.platform.databases.unitOfWork(tenant.id)),
    })
    const built = { tenantId: tenant.id, recipe, composition, container, openScopes: 0, retired: false }
    this.#current.set(tenant.id, built)
    this.#undisposed.add(built)
    return built
  }

  /** Retires the containers of tenants that any process has deleted or rebound, and that no request has come for. */
  async #sweep(): Promise<void> {
    for (const built of [...this.#current.values()]) {
      const tenant = await findTenantById(this.platform, built.tenantId)
      if (!built.retired && (!tenant || recipeOf(tenant) !== built.recipe))
        this.#current.delete(built.tenantId)
    }
  }

  async #disposeIfUnused(built: Built): Promise<void> {
    if (built.retired && built.openScopes === 0 && this.#undisposed.delete(built))
      await this.#dispose(built, built.container)
  }

  /** Never rejects: a package's failing disposer must not end the process. */
  #dispose({ tenantId }: Built, container: AwilixContainer): Promise<void> {
    const disposing = container
      .dispose({ mode: 'SERIAL' })
      .catch((error: AggregateError) => {
        const cause = (error.errors ?? [error]).map(describeError).join('; ')
        this.platform.log.error({ tenantId, cause }, 'A service could not be disposed of.')
      })
      .finally(() => this.#disposing.delete(disposing))
    this.#disposing.add(disposing)
    return disposing
  }
}

/** A scope in the tenant's container, which is not disposed of before every scope in it has been released. */
export function openScope(
  platform: Platform,
  composition: Composition,
  given: Omit<GivenServices, 'unitOfWork'>,
): Scope {
  const containers = platform.shared(
    'containers',
    () => new Containers(platform),
    (all) => all.close(),
  )
  return containers.open(composition, given)
}
