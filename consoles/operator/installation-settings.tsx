import type { ReactNode } from 'react'
import type { SignUpSettings } from '@/platform/sign-up/sign-up-settings'
import type { Plan } from '@/platform/tenants/tenant'
import { Card } from '@/ui/card'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { PageHeader } from '@/ui/page-header'
import { Switch } from '@/ui/switch'
import { PlanField } from './plans/plan-field'

interface InstallationSettingsProps {
  signUp: SignUpSettings
  plans: readonly Plan[]
  action: FormAction
}

export function InstallationSettings({ signUp, plans, action }: InstallationSettingsProps): ReactNode {
  return (
    <>
      <PageHeader
        title="Settings"
        description="These take effect at once. The rest come from the environment."
      />
      <Card title="Sign-up" className="max-w-3xl">
        <Form action={action} toastOnDone>
          <Switch
            name="on"
            label="Let visitors sign up"
            hint="Anyone who reaches the default site can create a tenant, and becomes its admin."
            defaultChecked={signUp.on}
          />
          <FieldGrid>
            <PlanField label="Plan for those who sign up" plans={plans} chosen={signUp.plan} />
          </FieldGrid>
          <FormActions>
            <SubmitButton>Save</SubmitButton>
          </FormActions>
        </Form>
      </Card>
    </>
  )
}
