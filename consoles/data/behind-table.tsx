'use client'

import { CircleCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { SchemaVersion } from '@/consoles/operator/tenants/schema-version'
import type { Listable } from '@/platform/resource/resource'
import type { TenantRow } from '@/platform/tenants/list-tenants'
import { QueryTable, type TableData } from '@/resources/query-table'
import { routes } from '@/routes'
import { EmptyState } from '@/ui/empty-state'
import { Link } from '@/ui/link'

const { schema, tenant } = routes.site.operator

export function BehindTable(props: TableData<TenantRow> & { listable: Listable }): ReactNode {
  return (
    <QueryTable
      {...props}
      id="behind"
      label="Tenants"
      routes={schema}
      columns={{
        name: { cell: ({ name, slug }) => <Link href={tenant.data({ slug })}>{name}</Link> },
        state: { hiddenByDefault: true },
        plan: { hiddenByDefault: true },
        createdAt: { hiddenByDefault: true },
        server: { cell: ({ server }) => server },
        schema: { cell: (row) => <SchemaVersion version={row.schema} current={row.current} /> },
      }}
      empty={<EmptyState icon={<CircleCheck />} title="Every tenant is on this release's schema" />}
    />
  )
}
