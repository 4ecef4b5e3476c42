import { JobsController, jobs } from '@/modules/jobs'
import { invalidField } from '@/platform/errors/problem'
import type { SegmentKind } from '@/platform/query/query'
import { queryFor } from '@/platform/query/query-builder'
import { toCents } from '@/platform/resource/money'
import type { RecordOf } from '@/platform/resource/resource'
import type { InputOf, PatchOf } from '@/platform/resource/schemas'
import type { ImportOptions, ImportResult } from '@/platform/transfer/options'
import { hasRole } from '@/platform/users/roles'
import { formatMoney } from '@/ui/format'

type Job = RecordOf<typeof jobs>

const NEEDS_APPROVAL = '10000.00'

/** `/jobs/q/large` lists the jobs that needed an admin. */
const large: SegmentKind = {
  name: 'large',
  apply: (query) => queryFor(jobs, query).where('amount', 'greaterthanequal', NEEDS_APPROVAL).query,
}

/** Only an admin may give a job a large amount. Each check follows its write, so it sees the amount as stored. */
export class JobsWithApprovals extends JobsController {
  override readonly segments = [large]

  override create(input: InputOf<typeof jobs>): Promise<Job> {
    return this.services.unitOfWork.run(async () => {
      const job = await super.create(input)
      this.checkAmount(job.amount)
      return job
    })
  }

  override edit(id: number, input: PatchOf<typeof jobs>): Promise<Job> {
    return this.services.unitOfWork.run(async () => {
      const before = await this.show(id)
      const job = await super.edit(id, input)
      if (job.amount !== before.amount) this.checkAmount(job.amount)
      return job
    })
  }

  override import(path: string, options: ImportOptions = {}): Promise<ImportResult> {
    return super.import(path, {
      ...options,
      check: (values) => {
        this.checkAmount(values.amount)
        return options.check?.(values)
      },
    })
  }

  /** Marks a job as urgent, and starts it if nobody has. */
  escalate(id: number): Promise<Job> {
    return this.services.unitOfWork.run(async () => {
      const { status } = await this.show(id)
      if (status === 'done' || status === 'cancelled')
        throw invalidField('status', 'This job is closed, so it cannot be escalated.')
      return this.edit(id, { urgent: true, status: 'in_progress' })
    })
  }

  private checkAmount(amount: unknown): void {
    const isLarge = typeof amount === 'string' && toCents(amount) >= toCents(NEEDS_APPROVAL)
    if (isLarge && !hasRole(this.services.principal.role, 'admin'))
      throw invalidField(
        'amount',
        `An amount of ${formatMoney(NEEDS_APPROVAL)} or more must be entered by an admin.`,
      )
  }
}
