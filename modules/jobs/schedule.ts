import { queryFor } from '@/platform/query/query-builder'
import { jobs, type Job } from './resource'

const DAY_MS = 86_400_000

/** The date in UTC, some days from now. */
export function dayFromToday(days = 0): string {
  return new Date(Date.now() + days * DAY_MS).toISOString().slice(0, 10)
}

export const unfinished = queryFor(jobs).where('status', 'not', 'done').where('status', 'not', 'cancelled')

export function isOverdue({ status, dueDate }: Job): boolean {
  return status !== 'done' && status !== 'cancelled' && dueDate !== null && dueDate < dayFromToday()
}
