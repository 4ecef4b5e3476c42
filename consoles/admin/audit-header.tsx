import type { ReactNode } from 'react'
import { routes } from '@/routes'
import { PageHeader } from '@/ui/page-header'
import { Tabs } from '@/ui/tabs'

export function AuditHeader(): ReactNode {
  return (
    <>
      <PageHeader title="Audit log" description="Who did what, and when." />
      <Tabs
        label="Logs"
        tabs={[
          { label: 'Sign-ins and administration', href: routes.admin.audit.list() },
          { label: 'Record changes', href: routes.admin.recordChanges.list() },
        ]}
      />
    </>
  )
}
