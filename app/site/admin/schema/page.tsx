import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { Activity } from '@/consoles/data/activity'
import { BehindTable } from '@/consoles/data/behind-table'
import { operatorView } from '@/consoles/data/operation-view'
import { readActivity } from '@/consoles/data/read-activity'
import { SchemaCheck } from '@/consoles/data/schema-check'
import { countBehind } from '@/platform/migrate/migration-status'
import type { Filter } from '@/platform/query/query'
import { countTenants, listTenants, tenantListable } from '@/platform/tenants/list-tenants'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { Section } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import { formatCount } from '@/ui/format'
import { PageHeader } from '@/ui/page-header'
import { Stat, StatGrid } from '@/ui/stat'
import { check, migrateAll } from './actions'

export const metadata: Metadata = { title: 'Schema' }

export default async function SchemaPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const activity = await readActivity(platform, { realm: OPERATOR_REALM, kinds: ['migrate'] })
  const listable = await tenantListable(platform)
  const query = tableQuery(listable)
  const notCurrent = Object.values(platform.schemas).map(({ version }): Filter => ({
    field: 'schema',
    operator: 'not',
    value: version,
  }))
  const [counts, behind, listing] = await Promise.all([
    countTenants(platform),
    countBehind(platform),
    listTenants(platform, listable, { ...query, filters: [...query.filters, ...notCurrent] }),
  ])
  const tenants = Object.values(counts).reduce((sum, count) => sum + count, 0)
  return (
    <>
      <PageHeader
        title="Schema"
        description="A tenant that is not on this release's schema answers 503 until it is migrated. One that fails is left unchanged, and the rest finish."
        actions={
          <ActionButton variant="primary" action={migrateAll}>
            Migrate all
          </ActionButton>
        }
      />
      <Activity operations={activity.map(operatorView)} />
      <StatGrid>
        <Stat label="Current" value={formatCount(tenants - behind)} />
        <Stat label="Not current" value={formatCount(behind)} tone={behind > 0 ? 'danger' : undefined} />
        <Stat label="Latest migration" value={platform.schemas.sqlite.migrations.at(-1)?.name} />
      </StatGrid>
      <Section title="Tenants that are not current" description="As the catalog has them down.">
        <BehindTable listable={listable} query={query} {...listing} />
      </Section>
      {/* A migration outdates what was found, which the key then drops. */}
      <SchemaCheck key={activity[0]?.id} action={check} />
    </>
  )
}
