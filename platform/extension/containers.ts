import { asValue, createContainer, type AwilixContainer } from 'awilix'
import { LRUCache } from 'lru-cache'
import type { Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import type { Composition } from './composition'
import type { Services } from './registry'

interface Built {
  /** What the container was built from. When that changes, it is built again. */
  recipe: string
  container: AwilixContainer<Services>
}

/** The tenant's own container. Singletons live in it, so their state is one tenant's alone. */
export function containerFor(
  platform: Platform,
  tenant: Tenant,
  composition: Composition,
): AwilixContainer<Services> {
  const built = platform.shared(
    'containers',
    () =>
      new LRUCache<string, Built>({
        max: platform.settings.FREEHOLD_MAX_OPEN_TENANTS,
        dispose: ({ container }) => void container.dispose(),
      }),
    (cache) => cache.clear(),
  )
  const recipe = JSON.stringify([tenant.package, tenant.bindings])
  const existing = built.get(tenant.id)
  if (existing?.recipe === recipe) return existing.container

  const container = createContainer<Services>({ injectionMode: 'PROXY', strict: true })
  container.register({
    ...composition.services,
    unitOfWork: asValue(platform.databases.unitOfWork(tenant.id)),
  })
  built.set(tenant.id, { recipe, container })
  return container
}
