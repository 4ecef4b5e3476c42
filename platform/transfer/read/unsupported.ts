import { Problem } from '@/platform/errors/problem'

export function notATable(what: string): Problem {
  return new Problem(
    'unsupported-type',
    `This file is ${what}. Save the table as CSV or plain xlsx and import that.`,
  )
}
