import { z } from 'zod'

export const problemSchema = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe('What happened, and what to do next.'),
    fields: z
      .record(z.string(), z.string())
      .optional()
      .describe('A message for each field at fault, by its dotted path.'),
  })
  .meta({ id: 'Problem', description: 'RFC 9457 problem details.' })

export type ProblemBody = z.output<typeof problemSchema>
