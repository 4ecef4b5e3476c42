import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { catalogLocation, openCatalog } from './catalog/open-catalog'
import { Engines } from './database/engines'
import { migrationsFolder, readMigrations } from './database/migrations'
import type { Engine } from './database/sql-session'
import { TenantDatabases } from './database/tenant-databases'
import { tenantSchema, type TenantSchema } from './database/tenant-schema'
import { resourcesOf, type Application } from './extension/application'
import { createLog } from './observability/log'
import type { Platform } from './platform'
import { derivedStructures } from './resource/derived-structures'
import { locateTenant } from './servers/locate'
import { loadSecret } from './settings/secret'
import type { Settings } from './settings/settings'

export async function openPlatform(settings: Settings, application: Application): Promise<Platform> {
  const projectDir = settings.FREEHOLD_PROJECT_DIR
  mkdirSync(settings.FREEHOLD_DATA_DIR, { recursive: true, mode: 0o700 })
  const secret = loadSecret(settings)
  const log = createLog(settings)
  const schemaFor = (engine: Engine): TenantSchema =>
    tenantSchema(
      readMigrations(migrationsFolder(projectDir, 'tenant', engine)),
      resourcesOf(application).flatMap((resource) => derivedStructures(resource, engine)),
    )
  const schemas = { sqlite: schemaFor('sqlite'), postgres: schemaFor('postgres') }

  const location = catalogLocation(settings)
  const engines = new Engines({
    workerScript: join(projectDir, 'generated', 'sqlite-worker.js'),
    maxConnections: settings.FREEHOLD_MAX_CONNECTIONS,
    catalog: location,
  })
  const catalog = await openCatalog(engines, location, projectDir).catch(async (cause: unknown) => {
    await engines.close()
    throw new Error('The catalog cannot be opened.', { cause })
  })
  const databases = new TenantDatabases({
    engines,
    schemas,
    maxOpen: settings.FREEHOLD_MAX_OPEN_TENANTS,
    locate: (tenantId) => locateTenant(platform, tenantId),
  })

  const state = new Map<string, { value: unknown; dispose(): unknown }>()
  const platform: Platform = {
    settings,
    secret,
    log,
    application,
    engines,
    catalog,
    schemas,
    databases,
    shared<T>(name: string, create: () => T, dispose?: (value: T) => unknown): T {
      if (!state.has(name)) {
        const value = create()
        state.set(name, { value, dispose: () => dispose?.(value) })
      }
      return state.get(name)?.value as T
    },
    async close() {
      for (const entry of [...state.values()].reverse()) await entry.dispose()
      state.clear()
      await databases.pool.close()
      await catalog.close()
      await engines.close()
    },
  }
  return platform
}
