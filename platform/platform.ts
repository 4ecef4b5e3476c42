import type { Logger } from 'pino'
import type { Catalog } from './catalog/catalog'
import { processWide } from './concurrency/process-wide'
import type { Engines } from './database/engines'
import type { Engine } from './database/sql-session'
import type { TenantDatabases } from './database/tenant-databases'
import type { TenantSchema } from './database/tenant-schema'
import type { Application } from './extension/application'
import type { Secret } from './settings/secret'
import type { Settings } from './settings/settings'

/** An open installation. The platform's functions take it as their first argument. */
export interface Platform {
  settings: Settings
  secret: Secret
  log: Logger
  application: Application
  engines: Engines
  catalog: Catalog
  schemas: Record<Engine, TenantSchema>
  databases: TenantDatabases
  /** State that lasts as long as this platform, whichever bundle asks for it. `dispose` runs on closing. */
  shared<T>(name: string, create: () => T, dispose?: (value: T) => unknown): T
  close(): Promise<void>
}

/** Whoever makes a change, as the audit log will name them. */
export interface Acting {
  platform: Platform
  actor: string
}

function slot(): { platform?: Platform } {
  return processWide('platform', () => ({}))
}

export function servePlatform(platform: Platform): void {
  slot().platform = platform
}

/** The platform that the server opened, for the routes that Next.js runs. */
export function currentPlatform(): Platform {
  const { platform } = slot()
  if (!platform)
    throw new Error('Freehold is not running. Start it with npm start or npm run dev, not with next.')
  return platform
}
