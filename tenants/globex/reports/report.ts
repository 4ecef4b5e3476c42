import { z } from 'zod'

const sum = { total: z.string(), orders: z.int() }

/** A part is null where its feature is off for the tenant. */
export const reportSchema = z.object({
  sales: z
    .object({
      ...sum,
      months: z.array(z.object({ month: z.string().meta({ example: '2026-03' }), ...sum })),
      customers: z.array(z.object({ customer: z.string().nullable(), ...sum })),
    })
    .nullable(),
  jobs: z
    .object({
      statuses: z.array(z.object({ status: z.string(), label: z.string(), count: z.int() })),
      overdue: z.int(),
      longestOverdue: z.array(
        z.object({ id: z.int(), name: z.string(), dueDate: z.string(), urgent: z.boolean() }),
      ),
    })
    .nullable(),
})

export type Report = z.output<typeof reportSchema>
