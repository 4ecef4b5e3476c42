import type { ReactNode } from 'react'
import { NewPasswordField } from '@/consoles/account/new-password-field'
import { NameAndSubdomain } from '@/consoles/site/name-and-subdomain'
import type { ServerSummary } from '@/platform/servers/servers'
import { DEFAULT_PLAN, type Plan } from '@/platform/tenants/tenant'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'
import { Card } from '@/ui/card'
import { SelectField, TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { countOf } from '@/ui/format'
import { PageHeader } from '@/ui/page-header'
import { PlanField } from '../plans/plan-field'
import { PackageField } from './package-field'

interface NewTenantProps {
  action: FormAction
  rootDomain: string
  plans: readonly Plan[]
  servers: readonly ServerSummary[]
  packages: readonly string[]
}

export function NewTenant({ action, rootDomain, plans, servers, packages }: NewTenantProps): ReactNode {
  const tenants = routes.site.operator.home()
  return (
    <>
      <PageHeader title="New tenant" back={{ href: tenants, label: 'Tenants' }} />
      <Form action={action} className="flex max-w-3xl flex-col gap-5">
        <Card title="Tenant" description="It gets a database of its own, and serves at once.">
          <FieldGrid>
            <NameAndSubdomain nameLabel="Name" rootDomain={rootDomain} />
            <PlanField plans={plans} chosen={DEFAULT_PLAN} />
            <SelectField
              name="server"
              label="Server"
              placeholder="The least loaded open one"
              options={servers.map(({ name, open, tenants: load }) => ({
                value: name,
                label: `${name} (${countOf(load, 'tenant')}${open ? '' : ', closed'})`,
              }))}
            />
            <PackageField packages={packages} chosen={null} />
          </FieldGrid>
        </Card>
        <Card title="First admin" description="They add the other users, and can change this password.">
          <FieldGrid>
            <TextField name="email" label="Email" type="email" autoComplete="off" required />
            <NewPasswordField label="Password" />
          </FieldGrid>
        </Card>
        <FormActions>
          <SubmitButton>Create tenant</SubmitButton>
          <LinkButton href={tenants}>Cancel</LinkButton>
        </FormActions>
      </Form>
    </>
  )
}
