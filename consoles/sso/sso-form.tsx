import type { ReactNode } from 'react'
import type { SsoSettings } from '@/platform/sso/sso-settings'
import { Card } from '@/ui/card'
import { CheckboxField, SelectField, TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'

const NEWCOMERS = [
  { value: 'viewer', label: 'Join as viewers' },
  { value: 'member', label: 'Join as members' },
]

export function SsoForm({ settings, save }: { settings: SsoSettings | null; save: FormAction }): ReactNode {
  return (
    // The key empties the fields when the provider is removed, and the secret's when it is first saved.
    <Form key={settings?.issuer} action={save} toastOnDone className="flex flex-col gap-5">
      <Card title="Provider" description="What it gave you when you registered this site.">
        <FieldGrid>
          <TextField
            name="issuer"
            label="Issuer URL"
            type="url"
            placeholder="https://login.example.com"
            defaultValue={settings?.issuer}
            required
          />
          <TextField
            name="label"
            label="Name on the button"
            placeholder="Company login"
            defaultValue={settings?.label}
            required
          />
          <TextField
            name="clientId"
            label="Client ID"
            autoComplete="off"
            defaultValue={settings?.clientId}
            required
          />
          <TextField
            name="clientSecret"
            label="Client secret"
            type="password"
            autoComplete="new-password"
            hint={
              settings ? 'Leave it empty to keep the stored one.' : 'It is stored encrypted and never shown.'
            }
          />
        </FieldGrid>
      </Card>
      <Card title="Access">
        <FieldGrid>
          <SelectField
            name="newUserRole"
            label="People without an account"
            placeholder="Are turned away"
            options={NEWCOMERS}
            defaultValue={settings?.newUserRole ?? ''}
            hint="Those who join take a seat of your plan."
          />
          <TextField
            name="domains"
            label="Email domains that may join"
            placeholder="example.com, example.org"
            defaultValue={settings?.domains.replaceAll(' ', ', ')}
            hint="Left empty, anyone whom the provider signs in may."
            optional
          />
          <CheckboxField
            name="required"
            label="Require single sign-on"
            className="col-span-full"
            defaultChecked={settings?.required}
            hint="Viewers and members who came in by password are signed out. Admins keep their passwords, in case the provider fails."
          />
        </FieldGrid>
      </Card>
      <FormActions>
        <SubmitButton>Check and save</SubmitButton>
      </FormActions>
    </Form>
  )
}
