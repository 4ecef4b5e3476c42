import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { visitRoot } from '@/app/guard'
import { LookFrame } from '@/consoles/shell/look-frame'
import { SignUpForm } from '@/consoles/site/sign-up-form'
import { orRefuse } from '@/platform/next/guard'
import { requireSignUp } from '@/platform/sign-up/sign-up'
import { DEFAULT_LOOK } from '@/platform/theme/look'
import { routes } from '@/routes'
import { Link } from '@/ui/link'
import { check, create } from './actions'

export const metadata: Metadata = { title: 'Sign up' }

export default async function SignUpPage(): Promise<ReactNode> {
  const { platform } = await visitRoot()
  await orRefuse(requireSignUp(platform))
  return (
    <LookFrame
      look={DEFAULT_LOOK}
      title="Create your site"
      description="It gets its own address and its own database."
      footer={
        <>
          Have one already? <Link href={routes.account.login()}>Sign in</Link>
        </>
      }
    >
      <SignUpForm action={create} check={check} rootDomain={platform.settings.FREEHOLD_ROOT_DOMAIN} />
    </LookFrame>
  )
}
