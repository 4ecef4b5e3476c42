import { LayoutDashboard } from 'lucide-react'
import type { ReactNode } from 'react'
import { JobList } from '@/modules/jobs/job-list'
import { jobs, type Job } from '@/modules/jobs/resource'
import { parseTableQuery } from '@/platform/query/table-state'
import type { FormState } from '@/ui/form/form-state'
import { AppShell } from '@/ui/shell/app-shell'
import '@/ui/styles.css'
import { listJobs } from '../../jobs'

const NAV = ['Dashboard', 'Jobs', 'Orders', 'Devices'].map((label) => ({
  label,
  href: `/${label.toLowerCase()}`,
  icon: <LayoutDashboard />,
}))

async function unused(state: FormState): Promise<FormState> {
  'use server'
  return state
}

/** The same table in the same frame that a member sees, so that what differs is tenancy and sign-in. */
export default async function JobsPage(): Promise<ReactNode> {
  const { data, total } = await listJobs()
  return (
    <AppShell
      name="Baseline"
      nav={[{ items: NAV }]}
      user={{ name: 'Nobody', email: 'nobody@example.com', role: 'member' }}
    >
      <JobList
        resource={jobs}
        query={parseTableQuery(jobs, '')}
        rows={data as (Job & { id: number })[]}
        total={total}
        may={{ create: true, import: true, export: true }}
        bulk={{ edit: unused, delete: unused }}
      />
    </AppShell>
  )
}
