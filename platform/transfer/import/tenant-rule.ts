import { isProblem } from '@/platform/errors/problem'
import type { ImportOptions } from '../options'
import { wholeRowFault } from '../refusal'
import type { CheckedBatch, ImportSource } from './import-source'

/** Runs the caller's rule on each record, turning its refusals into faults of their rows. */
export async function applyRule(
  check: NonNullable<ImportOptions['check']>,
  records: CheckedBatch['records'],
  { reader, layout }: ImportSource,
): Promise<void> {
  for (const { row, values } of records) {
    try {
      await check(values)
    } catch (error) {
      if (!isProblem(error) || !['invalid', 'forbidden', 'conflict'].includes(error.kind)) throw error
      const fields = Object.entries(error.details.fields ?? {})
      if (fields.length === 0) reader.faults.add(wholeRowFault(row, error.message))
      for (const [field, message] of fields) {
        const column = layout.columns.find((each) => each.field === field)?.header ?? null
        reader.faults.add({ row, column, field, value: values[field]?.toString() ?? null, message })
      }
    }
  }
}
