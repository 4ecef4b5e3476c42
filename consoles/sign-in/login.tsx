import type { ReactNode } from 'react'
import { LookFrame } from '@/consoles/shell/look-frame'
import type { Tenant } from '@/platform/tenants/tenant'
import { PasswordForm } from './password-form'

export interface LoginProps {
  tenant: Tenant
  /** The path to go to afterwards. */
  next: string
}

export function Login({ tenant, next }: LoginProps): ReactNode {
  return (
    <LookFrame look={tenant} title="Sign in" description={tenant.title}>
      <PasswordForm next={next} />
    </LookFrame>
  )
}
