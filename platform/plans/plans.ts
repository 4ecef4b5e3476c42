import { z } from 'zod'
import { audit } from '@/platform/audit/audit'
import { EVERYTHING } from '@/platform/catalog/catalog-cache'
import { lineOfText, parseInput } from '@/platform/errors/parse-input'
import { invalidField, Problem } from '@/platform/errors/problem'
import type { Acting, Platform } from '@/platform/platform'
import { signUpSettings } from '@/platform/sign-up/sign-up-settings'
import { DEFAULT_PLAN, type Plan } from '@/platform/tenants/tenant'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { planFeatures } from './plan-features'

const count = (least: number): z.ZodNumber => {
  const expected = `Give a whole number from ${least} to 1,000,000,000.`
  return z.number(expected).int(expected).min(least, expected).max(1e9, expected)
}

const planSchema = z.object({
  name: z.string().regex(/^[a-z0-9][a-z0-9-]{0,39}$/, 'Use up to 40 lower-case letters, digits and hyphens.'),
  label: lineOfText(60),
  features: z.record(z.string(), z.boolean()).default({}),
  maxUsers: count(1).nullable().default(null),
  rateLimit: count(0),
})

export type PlanInput = z.input<typeof planSchema>

export interface PlanSummary extends Plan {
  tenants: number
}

/** A limit as typed. Anything but digits gives NaN, which saving refuses under the field's name. */
export function typedLimit(text: string): number {
  return /^(\d+|\d{1,3}(,\d{3})+)$/.test(text.trim()) ? Number(text.replaceAll(',', '')) : NaN
}

export async function listPlans({ catalog }: Platform): Promise<PlanSummary[]> {
  const plans = await catalog.db.plan.findMany({
    include: { _count: { select: { tenants: true } } },
    orderBy: { name: 'asc' },
  })
  return plans.map(({ _count, ...plan }) => ({ ...(plan as Plan), tenants: _count.tenants }))
}

export async function requirePlan(platform: Platform, name: string): Promise<PlanSummary> {
  const plan = (await listPlans(platform)).find((candidate) => candidate.name === name)
  if (!plan) throw new Problem('not-found', `There is no plan called ${name}.`)
  return plan
}

/** Creates a plan, or replaces the one of that name. Its tenants get the change at once. */
export async function savePlan(acting: Acting, input: PlanInput): Promise<PlanSummary> {
  const { platform } = acting
  const plan = parseInput(planSchema, input)
  const paths = (await planFeatures(platform.application)).map(({ path }) => path)
  return platform.catalog.change(EVERYTHING, async (db) => {
    const before = (await db.plan.findUnique({ where: { name: plan.name } })) as Plan | null
    // A setting that the plan already has may outlive its feature, such as one of a package that fails to load.
    const known = [...paths, ...Object.keys(before?.features ?? {})]
    const unknown = Object.keys(plan.features).find((path) => !known.includes(path))
    if (unknown !== undefined)
      throw invalidField('features', `There is no feature ${unknown}. The features are: ${paths.join(', ')}.`)
    await db.plan.upsert({ where: { name: plan.name }, create: plan, update: plan })
    await audit(
      acting,
      OPERATOR_REALM,
      'plan.save',
      `${before ? 'Changed' : 'Created'} the plan ${plan.name}`,
    )
    return requirePlan(platform, plan.name)
  })
}

export async function createPlan(acting: Acting, input: PlanInput): Promise<PlanSummary> {
  const { name } = parseInput(planSchema, input)
  return acting.platform.catalog.change(EVERYTHING, async (db) => {
    if (await db.plan.findUnique({ where: { name } }))
      throw invalidField('name', `There is already a plan called ${name}.`)
    return savePlan(acting, input)
  })
}

/** `edit` gets the plan as it is under the catalog's lock. */
export function changePlan(
  acting: Acting,
  name: string,
  edit: (current: Plan) => Omit<PlanInput, 'name'>,
): Promise<PlanSummary> {
  return acting.platform.catalog.change(EVERYTHING, async () =>
    savePlan(acting, { ...edit(await requirePlan(acting.platform, name)), name }),
  )
}

/** Why a plan cannot be deleted, if it cannot. */
export async function planInUse(
  platform: Platform,
  { name, tenants }: PlanSummary,
): Promise<string | undefined> {
  if (name === DEFAULT_PLAN) return 'The default plan cannot be deleted.'
  if (tenants > 0) return 'A plan cannot be deleted while tenants are on it.'
  if ((await signUpSettings(platform)).plan === name)
    return 'This plan cannot be deleted while sign-up gives it to new tenants.'
  return undefined
}

export function deletePlan(acting: Acting, name: string): Promise<void> {
  const { platform } = acting
  return platform.catalog.change(OPERATOR_REALM, async (db) => {
    const reason = await planInUse(platform, await requirePlan(platform, name))
    if (reason) throw new Problem('conflict', reason)
    await db.plan.delete({ where: { name } })
    await audit(acting, OPERATOR_REALM, 'plan.delete', `Deleted the plan ${name}`)
  })
}
