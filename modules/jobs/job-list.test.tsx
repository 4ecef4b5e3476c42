import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { parseTableQuery } from '@/platform/query/table-state'
import { JobList } from './job-list'
import { jobs, type Job } from './resource'

vi.mock('next/navigation', () => ({ useRouter: () => ({}) }))

const job: Job = {
  id: 7,
  name: 'Fix the pump',
  customer: null,
  notes: null,
  status: 'open',
  priority: 3,
  amount: null,
  urgent: true,
  dueDate: '2001-02-03',
  version: 1,
  createdAt: '2001-01-01T00:00:00.000Z',
  updatedAt: '2001-01-01T00:00:00.000Z',
}

test('a wrapper adds a column, a button and a panel, and relabels a column without losing its cells', () => {
  const html = renderToStaticMarkup(
    <JobList
      resource={jobs}
      query={parseTableQuery(jobs, '')}
      rows={[job]}
      total={1}
      may={{ create: false, import: false, export: false }}
      bulk={{}}
      columns={{ ticket: { label: 'Ticket', cell: ({ id }) => `T-${id}` }, dueDate: { label: 'Deadline' } }}
      actions={<button>Approve</button>}
    >
      <p>A panel</p>
    </JobList>,
  )
  const text = html.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ')
  expect(text).toMatch(/^ Jobs Approve A panel .* Deadline Ticket Fix the pump .* Feb 3, 2001 , overdue T-7 /)
})
