import { z } from 'zod'
import type { User } from '@/generated/catalog-sqlite/client'
import { passwordSchema } from '@/platform/auth/passwords'
import { parseInput } from '@/platform/errors/parse-input'
import type { Acting } from '@/platform/platform'
import { emailSchema } from '@/platform/users/email'
import { insertUser, prepareUser, requireUser } from '@/platform/users/users'
import { createTenant, type CreateOptions, type NewTenant } from './create-tenant'
import type { Tenant } from './tenant'
import { slugSchema, tenantName } from './tenant-input'

export const firstAdmin = { email: emailSchema, password: passwordSchema }

const typedFields = z.object({ name: tenantName.optional(), slug: slugSchema, ...firstAdmin })

/** The tenant and its first admin come to exist together or not at all. */
export async function createTenantWithAdmin(
  acting: Acting,
  { email, password, ...input }: NewTenant & { email: string; password: string },
  options: Omit<CreateOptions, 'along'> = {},
): Promise<{ tenant: Tenant; admin: User }> {
  // Checked together, so that a form hears of all its mistakes at once.
  parseInput(typedFields, { ...input, email, password })
  const user = await prepareUser({ email, password, role: 'admin' })
  const tenant = await createTenant(acting, input, {
    ...options,
    along: ({ id }) => insertUser(acting, id, user),
  })
  return { tenant, admin: await requireUser(acting.platform, tenant.id, user.email) }
}
