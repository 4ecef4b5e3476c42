import type { ReactNode } from 'react'
import type { Tenant } from '@/platform/tenants/tenant'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'
import { LookFrame } from './look-frame'

export interface HomeProps {
  tenant: Tenant
  maySignIn: boolean
}

export function Home({ tenant, maySignIn }: HomeProps): ReactNode {
  return (
    <LookFrame look={tenant} title={tenant.title} description={`The workspace of ${tenant.name}.`}>
      {maySignIn && (
        <LinkButton href={routes.account.login()} variant="primary" size="lg">
          Sign in
        </LinkButton>
      )}
    </LookFrame>
  )
}
