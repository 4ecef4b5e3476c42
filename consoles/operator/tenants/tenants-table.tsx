'use client'

import { Building2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Listable } from '@/platform/resource/resource'
import type { TenantRow } from '@/platform/tenants/list-tenants'
import { QueryTable, type TableData } from '@/resources/query-table'
import { routes } from '@/routes'
import { Badge } from '@/ui/badge'
import { EmptyState } from '@/ui/empty-state'
import { formatBytes } from '@/ui/format'
import { Link } from '@/ui/link'
import { SchemaVersion } from './schema-version'
import { StateBadge } from './state-badge'

const { tenants, tenant } = routes.site.operator

export function TenantsTable(props: TableData<TenantRow> & { listable: Listable }): ReactNode {
  return (
    <QueryTable
      {...props}
      id="tenants"
      label="Tenants"
      routes={tenants}
      columns={{
        name: { cell: ({ name, slug }) => <Link href={tenant.overview({ slug })}>{name}</Link> },
        slug: { width: 15 },
        state: { width: 12, cell: ({ state }) => <StateBadge state={state} /> },
        plan: { width: 10 },
        server: { width: 8, cell: ({ server }) => server },
        schema: {
          width: 14,
          cell: ({ schema, current }) => <SchemaVersion version={schema} current={current} />,
        },
        createdAt: { hiddenByDefault: true },
        bytes: {
          label: 'Size',
          align: 'right',
          width: 10,
          cell: ({ bytes }) =>
            bytes === null ? <Badge tone="danger">Unreachable</Badge> : formatBytes(bytes),
        },
      }}
      empty={
        <EmptyState
          icon={<Building2 />}
          title="No tenants yet"
          description="Each tenant gets its own subdomain, users and database. Start with New tenant."
        />
      }
    />
  )
}
