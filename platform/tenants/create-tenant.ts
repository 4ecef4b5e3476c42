import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import type { Prisma } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import type { Engine } from '@/platform/database/sql-session'
import { parseInput } from '@/platform/errors/parse-input'
import type { Watching } from '@/platform/operations/operation'
import { runOperation } from '@/platform/operations/start-operation'
import type { Acting, Platform } from '@/platform/platform'
import { fold } from '@/platform/resource/fold'
import type { DatabaseRow } from '@/platform/servers/locate'
import { buildDatabase } from '@/platform/servers/provision'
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

export interface CreateOptions extends Watching {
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

  const target = await chooseServer(platform, server)
  return runOperation(
    acting,
    { kind: 'create', realm: randomUUID(), subject: slug },
    options,
    async (operation) => {
      operation.step('Creating the database')
      const database = await buildDatabase(operation, target)
      operation.step('Adding the tenant')
      return operation.commitAndEnd(async () => {
        const tenant = await insertTenant(
          platform,
          database,
          { ...rest, slug, name, title, planName: plan },
          options,
        )
        await audit(acting, OPERATOR_REALM, 'tenant.create', `Created ${slug} on ${database.serverName}`)
        await options.along?.(tenant)
        return tenant
      })
    },
  )
}

export type TenantColumns = Pick<
  Prisma.TenantCreateManyInput,
  'slug' | 'name' | 'title' | 'planName' | 'theme'
> &
  Partial<Prisma.TenantCreateManyInput>

/** Makes a database that was built for a new tenant serve it. Call it inside the operation's commit. */
export async function insertTenant(
  platform: Platform,
  database: DatabaseRow,
  columns: TenantColumns,
  options: Pick<CreateOptions, 'takeFormerSlug'> = {},
): Promise<Tenant> {
  const { db } = platform.catalog
  const schemaVersion = platform.schemas[database.server.engine as Engine].version
  await checkSlugFree(db, columns.slug, options)
  await claimSlug(platform, columns.slug)
  await db.database.update({
    where: { id: database.id, state: 'building' },
    data: { state: 'live', schemaVersion },
  })
  await db.tenant.createMany({
    data: {
      state: 'active',
      features: {},
      switchedOff: [],
      bindings: {},
      config: {},
      ...columns,
      id: database.tenantId,
      nameFolded: fold(columns.name),
      databaseId: database.id,
    },
  })
  return requireTenant(platform, database.tenantId)
}
