import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { audit } from '@/platform/audit/audit'
import { parseInput } from '@/platform/errors/parse-input'
import type { Acting } from '@/platform/platform'
import { fold } from '@/platform/resource/fold'
import { buildDatabase, discardDatabase } from '@/platform/servers/provision'
import { chooseServer } from '@/platform/servers/servers'
import { themeSchema } from '@/platform/theme/theme'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { requireTenant } from './find-tenant'
import { DEFAULT_PLAN, type Tenant } from './tenant'
import {
  checkPackage,
  checkPlan,
  checkSlugFree,
  claimSlug,
  slugSchema,
  tenantName,
  tenantTitle,
} from './tenant-input'

const newTenant = z.object({
  slug: slugSchema,
  name: tenantName.optional(),
  title: tenantTitle.optional(),
  plan: z.string().default(DEFAULT_PLAN),
  package: z.string().optional(),
  server: z.string().optional(),
  theme: themeSchema.default({}),
})

export type NewTenant = z.input<typeof newTenant>

export interface CreateOptions {
  takeFormerSlug?: boolean
  /** Runs in the transaction that makes the tenant exist, to add its first user for instance. */
  along?(tenant: Tenant): Promise<unknown>
}

/** Builds the database first and then adds the tenant in one transaction, so no tenant is ever half made. */
export async function createTenant(
  acting: Acting,
  input: NewTenant,
  options: CreateOptions = {},
): Promise<Tenant> {
  const { platform } = acting
  const { catalog } = platform
  const { slug, name = slug, title = name, plan, server, ...rest } = parseInput(newTenant, input)
  if (rest.package !== undefined) checkPackage(platform, rest.package)
  await checkPlan(catalog.db, plan)
  await checkSlugFree(catalog.db, slug, options)

  const id = randomUUID()
  const database = await buildDatabase(platform, id, await chooseServer(platform, server))
  try {
    return await catalog.change(id, async (db) => {
      await checkSlugFree(db, slug, options)
      await claimSlug(platform, slug)
      await db.database.update({ where: { id: database.id, state: 'building' }, data: { state: 'live' } })
      await db.tenant.createMany({
        data: {
          ...rest,
          id,
          slug,
          name,
          nameFolded: fold(name),
          title,
          state: 'active',
          planName: plan,
          databaseId: database.id,
          features: {},
          switchedOff: [],
          bindings: {},
          config: {},
        },
      })
      await audit(acting, OPERATOR_REALM, 'tenant.create', `Created ${slug} on ${database.serverName}`)
      const tenant = await requireTenant(platform, id)
      await options.along?.(tenant)
      return tenant
    })
  } catch (error) {
    await discardDatabase(platform, database)
    throw error
  }
}
