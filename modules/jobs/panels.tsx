import { CalendarCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Panel } from '@/platform/extension/definitions'
import type { TenantContext } from '@/platform/guard/tenant-context'
import { queryFor, type QueryBuilder } from '@/platform/query/query-builder'
import { routes } from '@/routes'
import { listHref } from '@/routes/list-routes'
import { Card } from '@/ui/card'
import { BarChart } from '@/ui/charts/bar-chart'
import { EmptyState } from '@/ui/empty-state'
import { formatCount } from '@/ui/format'
import { Link } from '@/ui/link'
import { Stat } from '@/ui/stat'
import { jobDueDate, jobName } from './job-list'
import { jobs, type Job } from './resource'
import { dayFromToday, unfinished } from './schedule'

type View = QueryBuilder<typeof jobs>

const OVERDUE_SHOWN = 5

const hrefOf = (view: View): string => listHref(routes.jobs, view.toPath())
const overdue = (): View => unfinished.where('dueDate', 'lessthan', dayFromToday()).sort('dueDate')

/** Counts through the controller, so that a figure agrees with the list it links to whatever a package overrides. */
async function measure({ controllers }: TenantContext, view: View): Promise<{ value: number; href: string }> {
  return { value: (await controllers.jobs.list(view.take(0).query)).total, href: hrefOf(view) }
}

async function figures(context: TenantContext): Promise<ReactNode> {
  const dueSoon = unfinished
    .where('dueDate', 'greaterthanequal', dayFromToday())
    .where('dueDate', 'lessthan', dayFromToday(7))
    .sort('dueDate')
  const stats = [
    { label: 'Jobs', view: queryFor(jobs) },
    { label: 'Unfinished', view: unfinished },
    { label: 'Due in 7 days', view: dueSoon },
    { label: 'Overdue', view: overdue(), alarming: true },
  ]
  return Promise.all(
    stats.map(async ({ label, view, alarming }) => {
      const { value, href } = await measure(context, view)
      const tone = alarming && value > 0 ? 'danger' : undefined
      return <Stat key={label} label={label} value={formatCount(value)} href={href} tone={tone} />
    }),
  )
}

async function byStatus(context: TenantContext): Promise<ReactNode> {
  const statuses = Object.entries(jobs.fields.status.options) as [Job['status'], string][]
  const data = await Promise.all(
    statuses.map(async ([status, label]) => ({
      label,
      ...(await measure(context, queryFor(jobs).where('status', 'equals', status))),
    })),
  )
  return (
    <Card title="Jobs by status">
      <BarChart label="Jobs by status" data={data} />
    </Card>
  )
}

async function longestOverdue({ controllers }: TenantContext): Promise<ReactNode> {
  const { rows, total } = await controllers.jobs.list(overdue().take(OVERDUE_SHOWN).query)
  const all = total > rows.length && <Link href={hrefOf(overdue())}>{`All ${formatCount(total)}`}</Link>
  return (
    <Card title="Longest overdue" actions={all} flush>
      {total === 0 ? (
        <EmptyState icon={<CalendarCheck />} title="No job is overdue" />
      ) : (
        <ul className="divide-y divide-line">
          {rows.map((job) => (
            <li key={job.id} className="grid h-10 grid-cols-[minmax(0,1fr)_auto] items-center gap-4 px-4">
              {jobName(job)}
              {jobDueDate(job)}
            </li>
          ))}
        </ul>
      )}
    </Card>
  )
}

export const jobPanels: Panel[] = [
  { place: 'figures', feature: 'jobs', render: figures },
  { place: 'cards', feature: 'jobs', render: byStatus },
  { place: 'cards', feature: 'jobs', render: longestOverdue },
]
