'use client'

import { useState, type ReactNode } from 'react'
import type { MigrationStatus } from '@/platform/migrate/migration-status'
import { routes } from '@/routes'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'
import { countOf, formatCount } from '@/ui/format'
import { Link } from '@/ui/link'
import { Table } from '@/ui/table'

export interface SchemaFindings {
  checked: number
  current: number
  /** The first of those that are not current. */
  others: MigrationStatus[]
}

const STATES = {
  current: <Badge tone="success">Current</Badge>,
  behind: <Badge tone="warning">Behind</Badge>,
  refused: <Badge tone="danger">Refused</Badge>,
  unreachable: <Badge tone="danger">Unreachable</Badge>,
}

function summaryOf({ checked, current, others }: SchemaFindings): string {
  const cut = others.length < checked - current ? ` The first ${others.length} of the others are listed.` : ''
  return `Current: ${formatCount(current)} of ${countOf(checked, 'database')}.${cut}`
}

export function SchemaCheck({ action }: { action: FormAction<SchemaFindings> }): ReactNode {
  const [found, setFound] = useState<SchemaFindings>()
  return (
    <Card
      flush
      title="Look into the databases"
      description="Finds edited migrations, data newer than the code and databases that do not answer. It changes nothing."
      actions={
        <ActionButton action={action} onDone={({ data }) => setFound(data)}>
          Check now
        </ActionButton>
      }
      footer={<p role="status">{found ? summaryOf(found) : 'Not checked yet.'}</p>}
    >
      {found && found.others.length > 0 && (
        <Table
          label="Databases that are not current"
          rows={found.others}
          columns={[
            {
              label: 'Tenant',
              cell: ({ slug }) => <Link href={routes.site.operator.tenant.data({ slug })}>{slug}</Link>,
            },
            { label: 'Server', cell: ({ server }) => server },
            { label: 'State', cell: ({ state }) => STATES[state] },
            {
              label: 'Lacks, or cause',
              cell: ({ cause, pending }) => (
                <p className="min-w-56 wrap-anywhere">{cause ?? (pending.join(', ') || 'Indexes')}</p>
              ),
            },
          ]}
        />
      )}
    </Card>
  )
}
