import { afterAll, beforeAll } from 'vitest'
import type { Engine } from '@/platform/database/sql-session'
import { actingContext, type ActingContext } from '@/platform/guard/acting-context'
import { requireTenant } from '@/platform/tenants/find-tenant'
import type { Role } from '@/platform/users/roles'
import { createInstallation, type Installation } from './installation'

export { ENGINES } from './installation'

/** A throwaway tenant, entered as an admin. */
export interface TestTenant extends ActingContext {
  /** Enters it again with a role, as a new request would: with its features, config and bindings as they now are. */
  as(role: Role): Promise<ActingContext>
}

/**
 * For a package's Vitest files. Call it once, at the top: it opens an installation before the file's tests and
 * removes it after them. What it returns makes a new, empty tenant that uses the package, or none if given null.
 */
export function throwawayTenants(packageName: string | null): (engine?: Engine) => Promise<TestTenant> {
  let installation: Installation
  beforeAll(async () => {
    installation = await createInstallation()
  })
  afterAll(() => installation.close())

  return async (engine) => {
    const { platform } = installation
    const context = await installation.tenant(engine, { package: packageName ?? undefined })
    const realm = context.tenant.id
    return {
      ...context,
      as: async (role) =>
        actingContext(platform, platform.application, await requireTenant(platform, realm), {
          kind: 'system',
          realm,
          role,
          label: `Test ${role}`,
        }),
    }
  }
}
