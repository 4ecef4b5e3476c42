import { defineResource, type RecordOf } from '@/platform/resource/resource'

export const jobs = defineResource({
  name: 'jobs',
  model: 'Job',
  label: { one: 'Job', many: 'Jobs' },
  titleField: 'name',
  fields: {
    name: { kind: 'text', label: 'Name', required: true, max: 200, search: true },
    customer: { kind: 'text', label: 'Customer', max: 200, search: true },
    notes: { kind: 'text', label: 'Notes', max: 10_000, multiline: true, search: true, list: false },
    status: {
      kind: 'choice',
      label: 'Status',
      options: { open: 'Open', in_progress: 'In progress', done: 'Done', cancelled: 'Cancelled' },
      tones: { open: 'info', in_progress: 'warning', done: 'success' },
      default: 'open',
    },
    priority: { kind: 'integer', label: 'Priority', min: 1, max: 5, default: 3 },
    amount: { kind: 'money', label: 'Amount' },
    urgent: { kind: 'flag', label: 'Urgent', default: false },
    dueDate: { kind: 'date', label: 'Due date' },
  },
})

export type Job = RecordOf<typeof jobs>
