import type { ReactNode } from 'react'
import { LookFrame } from '@/consoles/shell/look-frame'
import type { Tenant } from '@/platform/tenants/tenant'
import { routes } from '@/routes'
import { Alert } from '@/ui/alert'
import { Link } from '@/ui/link'
import { PasswordForm } from './password-form'
import { SsoButton } from './sso-button'

export interface LoginProps {
  tenant: Tenant
  /** The path to go to afterwards. */
  next: string
  /** Whether signing in with a password is on. */
  passwords: boolean
  sso: { label: string; required: boolean } | null
  mayRegister: boolean
  /** Why single sign-on has sent the visitor back here. */
  error?: string
}

export function Login({ tenant, next, passwords, sso, mayRegister, error }: LoginProps): ReactNode {
  const footer = mayRegister && (
    <>
      New here? <Link href={routes.account.register()}>Create an account</Link>
    </>
  )
  return (
    <LookFrame look={tenant} title="Sign in" description={tenant.title} footer={footer}>
      {error && <Alert tone="danger">{error}</Alert>}
      {sso && <SsoButton label={sso.label} next={next} primary={sso.required || !passwords} />}
      {passwords && sso?.required && (
        <details>
          <summary className="cursor-pointer text-muted">Admins can use a password</summary>
          <div className="mt-4">
            <PasswordForm next={next} />
          </div>
        </details>
      )}
      {passwords && sso?.required === false && (
        <p className="flex items-center gap-3 text-muted before:h-px before:grow before:bg-line after:h-px after:grow after:bg-line">
          or
        </p>
      )}
      {passwords && !sso?.required && <PasswordForm next={next} />}
    </LookFrame>
  )
}
