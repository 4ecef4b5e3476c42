import type { ReactNode } from 'react'
import { SubdomainField } from '@/consoles/site/subdomain-field'
import type { TenantSummary } from '@/platform/tenants/describe-tenant'
import type { Plan, Tenant } from '@/platform/tenants/tenant'
import type { TenantUsage } from '@/platform/tenants/tenant-usage'
import { routes } from '@/routes'
import { Card } from '@/ui/card'
import { DescriptionList } from '@/ui/description-list'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { formatBytes, formatCount } from '@/ui/format'
import { Stat, StatGrid } from '@/ui/stat'
import { Time } from '@/ui/time'
import { PlanField } from '../plans/plan-field'
import { Availability, type AvailabilityActions } from './availability'
import { SchemaVersion } from './schema-version'

interface OverviewProps {
  tenant: Tenant
  facts: TenantSummary & TenantUsage & { current: boolean }
  plans: readonly Plan[]
  rootDomain: string
  deletionFailure: string | null
  actions: AvailabilityActions & { save: FormAction }
}

export function Overview({
  tenant,
  facts,
  plans,
  rootDomain,
  deletionFailure,
  actions,
}: OverviewProps): ReactNode {
  const { plan, slug } = tenant
  const { operator } = routes.site
  const shown = { name: tenant.name, plan: plan.name, slug }
  return (
    <>
      <StatGrid>
        <Stat label="Plan" value={plan.label} href={operator.plan(plan)} />
        <Stat
          label="Users"
          value={
            formatCount(facts.users) + (plan.maxUsers === null ? '' : ` of ${formatCount(plan.maxUsers)}`)
          }
          tone={facts.users > (plan.maxUsers ?? Infinity) ? 'danger' : undefined}
          href={operator.tenant.users({ slug })}
        />
        <Stat label="Server" value={facts.server} href={operator.servers()} />
        <Stat
          label="Size"
          value={facts.bytes === null ? 'Unreachable' : formatBytes(facts.bytes)}
          tone={facts.bytes === null ? 'danger' : undefined}
        />
      </StatGrid>
      <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[2fr_1fr]">
        <div className="flex min-w-0 flex-col gap-5">
          <Card title="Name and plan">
            <Form key={JSON.stringify(shown)} action={actions.save} toastOnDone>
              {Object.entries(shown).map(([name, value]) => (
                <input key={name} type="hidden" name={`shown.${name}`} value={value} />
              ))}
              <FieldGrid>
                <TextField name="name" label="Name" defaultValue={tenant.name} required />
                <PlanField plans={plans} chosen={plan.name} />
                <SubdomainField
                  rootDomain={rootDomain}
                  defaultValue={slug}
                  hint="If you change it, the old one redirects, and users sign in again."
                  className="col-span-full"
                />
              </FieldGrid>
              <FormActions>
                <SubmitButton>Save</SubmitButton>
              </FormActions>
            </Form>
          </Card>
          <Availability tenant={tenant} deletionFailure={deletionFailure} actions={actions} />
        </div>
        <Card title="Details">
          <DescriptionList
            columns={1}
            items={[
              { label: 'ID', value: <code className="text-[0.8125rem]">{tenant.id}</code> },
              {
                label: 'Schema',
                value: <SchemaVersion version={facts.schemaVersion} current={facts.current} />,
              },
              { label: 'Package', value: tenant.package },
              { label: 'Other hosts', value: facts.hosts.join('\n') },
              { label: 'Created', value: <Time value={tenant.createdAt.toISOString()} /> },
            ]}
          />
        </Card>
      </div>
    </>
  )
}
