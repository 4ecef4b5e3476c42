import { z } from 'zod'
import { audit } from '@/platform/audit/audit'
import { EVERYTHING } from '@/platform/catalog/catalog-cache'
import { lineOfText, parseInput } from '@/platform/errors/parse-input'
import type { Acting } from '@/platform/platform'
import { OPERATOR_REALM } from '@/platform/users/realm'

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

/** Creates a plan, or replaces the one of that name. */
export async function savePlan(acting: Acting, input: z.input<typeof planSchema>): Promise<void> {
  const plan = parseInput(planSchema, input)
  await acting.platform.catalog.change(EVERYTHING, async (db) => {
    await db.plan.upsert({ where: { name: plan.name }, create: plan, update: plan })
    await audit(acting, OPERATOR_REALM, 'plan.save', `Saved the plan ${plan.name}`)
  })
}
