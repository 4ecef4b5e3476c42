import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { KeysTable } from '@/consoles/admin/keys/keys-table'
import { NewKeyDialog } from '@/consoles/admin/keys/new-key-dialog'
import { keyTable } from '@/platform/keys/key-table'
import { listKeys } from '@/platform/keys/list-keys'
import { PageHeader } from '@/ui/page-header'
import { create, revoke } from './actions'

export const metadata: Metadata = { title: 'API keys' }

export default async function KeysPage(): Promise<ReactNode> {
  const { platform, tenant } = await enterTenant({ role: 'admin', feature: 'api' })
  const query = tableQuery(keyTable)
  return (
    <>
      <PageHeader
        title="API keys"
        description="A key lets a program call the API with a role of its own."
        actions={<NewKeyDialog action={create} />}
      />
      <KeysTable query={query} {...await listKeys(platform, tenant, query)} revoke={revoke} />
    </>
  )
}
