import { z } from 'zod'
import type { CatalogDb } from '@/platform/catalog/catalog'
import { lineOfText } from '@/platform/errors/parse-input'
import { invalidField, Problem } from '@/platform/errors/problem'
import { slugFault } from '@/platform/hosts/host-name'
import type { Platform } from '@/platform/platform'

export const slugSchema = z.string().superRefine((slug, context) => {
  const fault = slugFault(slug)
  if (fault) context.addIssue(fault)
})

export const tenantName = lineOfText(100)
export const tenantTitle = lineOfText(150)

/** A renamed tenant's old slug counts as free only for the operator, who may mean to end its redirect. */
export async function checkSlugFree(
  db: CatalogDb,
  slug: string,
  { takeFormerSlug = true } = {},
): Promise<void> {
  const taken =
    (await db.tenant.findUnique({ where: { slug }, select: { id: true } })) ??
    (takeFormerSlug ? null : await db.formerSlug.findUnique({ where: { slug } }))
  const message = `"${slug}" is taken. Choose another.`
  if (taken) throw new Problem('conflict', message, { fields: { slug: message } })
}

/** Gives a slug to a tenant: ends any redirect from it, and makes every process forget where it led. */
export async function claimSlug({ catalog }: Platform, slug: string): Promise<void> {
  const former = await catalog.db.formerSlug.findUnique({ where: { slug } })
  if (former) await catalog.change(former.tenantId, (db) => db.formerSlug.delete({ where: { slug } }))
}

export async function checkPlan(db: CatalogDb, name: string): Promise<void> {
  if (await db.plan.findUnique({ where: { name } })) return
  const names = (await db.plan.findMany({ orderBy: { name: 'asc' } })).map((plan) => plan.name)
  throw invalidField('plan', `There is no plan called ${name}. The plans are: ${names.join(', ')}.`)
}

export function checkPackage({ application }: Platform, name: string): void {
  if (Object.hasOwn(application.packages, name)) return
  const names = Object.keys(application.packages).join(', ') || 'none'
  throw invalidField('package', `There is no package called ${name}. Under tenants/ are: ${names}.`)
}
