import { Flame } from 'lucide-react'
import type { ReactNode } from 'react'
import { RecordLink } from '@/resources/screens/record-link'
import { ResourceList, type ResourceListProps } from '@/resources/screens/resource-list'
import { formatDate } from '@/ui/format'
import { jobs, type Job } from './resource'
import { isOverdue } from './schedule'

export function jobName(job: Job): ReactNode {
  return (
    <div className="flex items-center gap-1.5">
      <RecordLink resource={jobs} record={job} />
      {job.urgent && <Flame role="img" aria-label="Urgent" className="size-3.5 shrink-0 text-danger" />}
    </div>
  )
}

export function jobDueDate(job: Job): ReactNode {
  const date = job.dueDate && formatDate(job.dueDate)
  if (!isOverdue(job)) return date
  return (
    <span title="Overdue" className="relative font-medium text-danger">
      {date}
      <span className="sr-only">, overdue</span>
    </span>
  )
}

export function JobList({ columns = {}, ...props }: ResourceListProps<typeof jobs>): ReactNode {
  return (
    <ResourceList
      {...props}
      columns={{
        ...columns,
        name: { cell: jobName, ...columns.name },
        customer: { width: 20, ...columns.customer },
        urgent: { hiddenByDefault: true, ...columns.urgent },
        dueDate: { cell: jobDueDate, ...columns.dueDate },
      }}
    />
  )
}
