import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { visitRoot } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { LookFrame } from '@/consoles/shell/look-frame'
import { RootSignIn } from '@/consoles/site/root-sign-in'
import { returnPath } from '@/platform/auth/return-path'
import { signUpSettings } from '@/platform/sign-up/sign-up-settings'
import { DEFAULT_LOOK } from '@/platform/theme/look'
import { routes } from '@/routes'
import { Link } from '@/ui/link'
import { signInAnywhere } from './actions'

export const metadata: Metadata = { title: 'Sign in' }

export default async function RootLoginPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { platform } = await visitRoot()
  const { on: maySignUp } = await signUpSettings(platform)
  return (
    <LookFrame
      look={DEFAULT_LOOK}
      title="Sign in"
      description="We will take you to your own site."
      footer={
        maySignUp && (
          <>
            New here? <Link href={routes.site.signUp()}>Create your site</Link>
          </>
        )
      }
    >
      <RootSignIn
        action={signInAnywhere}
        next={returnPath((await searchParams).callbackUrl, routes.site.operator.home())}
      />
    </LookFrame>
  )
}
