import type { ReactNode } from 'react'
import type { RowFault } from '@/platform/transfer/refusal'
import { Card } from '@/ui/card'
import { countOf } from '@/ui/format'
import { Table } from '@/ui/table'

/** `count` is that of the whole file, once all of it has been checked. */
export function FaultTable({ faults, count }: { faults: RowFault[]; count?: number }): ReactNode {
  if (faults.length === 0) return null
  const some = count !== undefined && count > faults.length ? `These are the first ${faults.length}. ` : ''
  return (
    <Card
      flush
      title={count === undefined ? 'Faults in the first rows' : countOf(count, 'fault')}
      description={`${some}Correct the file and choose it again, or match its columns differently.`}
    >
      <Table
        label="Faults"
        rows={faults}
        columns={[
          { label: 'Row', cell: ({ row }) => row },
          { label: 'Column', cell: ({ column }) => column },
          { label: 'Value', cell: ({ value }) => value && <div className="max-w-64 truncate">{value}</div> },
          { label: 'Fault', cell: ({ message }) => <div className="min-w-56">{message}</div> },
        ]}
      />
    </Card>
  )
}
