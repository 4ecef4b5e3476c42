import { z } from 'zod'
import { parseInput } from '@/platform/errors/parse-input'
import type { PageAction } from '@/platform/extension/pages'
import type { JobsWithApprovals } from '../jobs-controller'

export const escalate: PageAction = {
  feature: 'jobs.edit',
  async run({ controllers }, values) {
    const { id } = parseInput(z.object({ id: z.coerce.number().int() }), values)
    const job = await (controllers.jobs as JobsWithApprovals).escalate(id)
    return { message: `Escalated ${job.name}.` }
  },
}
