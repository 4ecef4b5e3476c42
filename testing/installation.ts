import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { application } from '@/application'
import { projectDir } from '@/bin/project.js'
import type { Engine } from '@/platform/database/sql-session'
import type { Application } from '@/platform/extension/application'
import { systemContext, type ActingContext } from '@/platform/guard/acting-context'
import { openPlatform } from '@/platform/open-platform'
import type { Acting, Platform } from '@/platform/platform'
import { LOCAL_SERVER } from '@/platform/servers/server'
import { addServer } from '@/platform/servers/servers'
import { readSettings, type Environment } from '@/platform/settings/settings'
import { createTenant, type NewTenant } from '@/platform/tenants/create-tenant'

export const ENGINES: readonly Engine[] = ['sqlite', 'postgres']

/** The name of the test installation's server for each engine. */
export const SERVERS: Record<Engine, string> = { sqlite: LOCAL_SERVER, postgres: 'pg' }

export interface InstallationOptions {
  catalog?: Engine
  env?: Environment
  application?: Application
  /** Another PostgreSQL than the test run's shared one. */
  postgresUrl?: string
}

/** A throwaway installation with real databases. It can be passed wherever an `Acting` is wanted. */
export interface Installation extends Acting {
  /** The settings with which a CLI or server process joins it. */
  env: Environment
  /** A new, empty tenant, entered as an admin. */
  tenant(engine?: Engine, input?: Partial<NewTenant>): Promise<ActingContext>
  /** The same installation as another process has it, with caches and connections of its own. */
  secondProcess(env?: Environment): Promise<Platform>
  close(): Promise<void>
}

export function testPostgresUrl(): string {
  const url = process.env.FREEHOLD_TEST_POSTGRES_URL
  if (!url) throw new Error('No PostgreSQL was started. Run this through Vitest or Playwright.')
  return url
}

/** Makes an empty database and returns its URL. */
export async function createPostgresDatabase(serverUrl: string): Promise<string> {
  const name = `catalog_${randomBytes(6).toString('hex')}`
  const client = new pg.Client(serverUrl)
  await client.connect()
  await client.query(`CREATE DATABASE ${name}`).finally(() => client.end())
  return new URL(`/${name}`, serverUrl).href
}

export async function createInstallation(options: InstallationOptions = {}): Promise<Installation> {
  const postgresUrl = (): string => options.postgresUrl ?? testPostgresUrl()
  const dataDir = mkdtempSync(join(tmpdir(), 'freehold-test-'))
  const env: Environment = {
    FREEHOLD_PROJECT_DIR: projectDir,
    FREEHOLD_DATA_DIR: dataDir,
    FREEHOLD_LOG_LEVEL: 'silent',
    ...(options.catalog === 'postgres' && {
      FREEHOLD_CATALOG_URL: await createPostgresDatabase(postgresUrl()),
    }),
    ...options.env,
  }
  const opened: Platform[] = []
  async function open(extra?: Environment): Promise<Platform> {
    const platform = await openPlatform(
      readSettings({ ...env, ...extra }),
      options.application ?? application,
    )
    opened.push(platform)
    return platform
  }
  const acting = { platform: await open(), actor: 'test' }
  let postgresAdded: Promise<unknown> | undefined

  return {
    ...acting,
    env,
    secondProcess: open,
    async tenant(engine = 'sqlite', input = {}) {
      if (engine === 'postgres')
        await (postgresAdded ??= addServer(acting, { name: SERVERS.postgres, url: postgresUrl() }))
      const slug = `t${randomBytes(5).toString('hex')}`
      return systemContext(acting, await createTenant(acting, { slug, server: SERVERS[engine], ...input }))
    },
    async close() {
      for (const platform of opened.splice(0)) await platform.close()
      rmSync(dataDir, { recursive: true, force: true })
    },
  }
}
