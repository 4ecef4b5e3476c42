import type { Engine } from '@/platform/database/sql-session'
import type { ActingContext } from '@/platform/guard/acting-context'
import { createKey } from '@/platform/keys/api-keys'
import type { NewTenant } from '@/platform/tenants/create-tenant'
import { ROLES, type Role } from '@/platform/users/roles'
import { insertUser, prepareUser, type PreparedUser } from '@/platform/users/users'
import { freePort } from './free-port'
import { HttpClient } from './http-client'
import { createInstallation, type Installation, type InstallationOptions } from './installation'
import { PASSWORD } from './password'
import { runCli, startServer, type CliResult, type ServerProcess } from './processes'

/** A throwaway tenant with a user of each role, `ROLE@SLUG.example`. */
export interface SiteTenant extends ActingContext {
  slug: string
  /** A client that calls the API with a new key of this role. */
  api(role?: Role): Promise<HttpClient>
}

/** A production server over a throwaway installation, which has the demo unless its settings say otherwise. */
export interface Site extends Installation {
  server: ServerProcess
  /** `null` is the root host. */
  url(slug: string | null, path?: string): string
  http(slug: string | null): HttpClient
  signedIn(slug: string, role?: Role): Promise<HttpClient>
  operator(): Promise<HttpClient>
  newTenant(engine?: Engine, input?: Partial<NewTenant>): Promise<SiteTenant>
  /** Runs a command with `--json` and returns its value, or throws its cause. */
  cli<T = Record<string, unknown>>(args: string[], input?: string): Promise<T>
}

export async function startSite(options: InstallationOptions = {}): Promise<Site> {
  const port = await freePort()
  const env = { PORT: String(port), FREEHOLD_DEMO_PASSWORD: PASSWORD, ...options.env }
  const installation = await createInstallation({ ...options, env })
  const server = await startServer({
    ...installation.env,
    FREEHOLD_LOG_LEVEL: options.env?.FREEHOLD_LOG_LEVEL ?? 'warn',
  })
  const { catalog, settings } = installation.platform
  const hostOf = (slug: string | null): string =>
    [slug, settings.FREEHOLD_ROOT_DOMAIN].filter(Boolean).join('.')
  const http = (slug: string | null): HttpClient => new HttpClient(port, hostOf(slug))
  let hashed: Promise<PreparedUser> | undefined

  return {
    ...installation,
    server,
    http,
    url: (slug, path = '/') => http(slug).origin + path,
    signedIn: (slug, role = 'admin') => http(slug).signIn(`${role}@${slug}.example`, PASSWORD),
    operator: () => http(null).signIn('operator@freehold.example', PASSWORD),

    async newTenant(engine, input) {
      const context = await installation.tenant(engine, input)
      const { id, slug } = context.tenant
      const { passwordHash } = await (hashed ??= prepareUser({
        email: 'any@example.com',
        password: PASSWORD,
      }))
      for (const role of ROLES) {
        await insertUser(installation, id, {
          email: `${role}@${slug}.example`,
          name: `Test ${role}`,
          role,
          passwordHash,
        })
      }
      await catalog.settled()
      async function api(role: Role = 'admin'): Promise<HttpClient> {
        const { key } = await createKey(installation, context.tenant, { role })
        return new HttpClient(port, hostOf(slug), { authorization: `Bearer ${key}` })
      }
      return { ...context, slug, api }
    },

    async cli<T>(args: string[], input?: string) {
      const { status, stdout, stderr }: CliResult = await runCli(installation.env, [...args, '--json'], input)
      if (status !== 0) throw new Error(stderr)
      return JSON.parse(stdout) as T
    },

    async close() {
      await server.stop()
      await installation.close()
    },
  }
}
