import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { visitRoot } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { LookFrame } from '@/consoles/shell/look-frame'
import { RootSignIn } from '@/consoles/site/root-sign-in'
import { returnPath } from '@/platform/auth/return-path'
import { DEFAULT_LOOK } from '@/platform/theme/look'
import { routes } from '@/routes'
import { signInAnywhere } from './actions'

export const metadata: Metadata = { title: 'Sign in' }

export default async function RootLoginPage({ searchParams }: PageProps): Promise<ReactNode> {
  await visitRoot()
  return (
    <LookFrame look={DEFAULT_LOOK} title="Sign in" description="We will take you to your own site.">
      <RootSignIn
        action={signInAnywhere}
        next={returnPath((await searchParams).callbackUrl, routes.site.operator.home())}
      />
    </LookFrame>
  )
}
