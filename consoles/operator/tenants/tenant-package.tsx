import type { ReactNode } from 'react'
import { Card } from '@/ui/card'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { PackageField } from './package-field'

interface TenantPackageProps {
  packages: readonly string[]
  chosen: string | null
  action: FormAction
  /** The bindings, or why they cannot be shown. */
  children: ReactNode
}

export function TenantPackage({ action, children, ...field }: TenantPackageProps): ReactNode {
  return (
    <div className="flex max-w-4xl flex-col gap-5">
      <Card>
        <Form action={action} toastOnDone>
          <FieldGrid>
            <PackageField {...field} />
          </FieldGrid>
          <FormActions>
            <SubmitButton>Save</SubmitButton>
          </FormActions>
        </Form>
      </Card>
      {children}
    </div>
  )
}
