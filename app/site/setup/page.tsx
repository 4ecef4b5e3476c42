import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { visitRoot } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { LookFrame } from '@/consoles/shell/look-frame'
import { SetupForm } from '@/consoles/site/setup-form'
import { isSetupToken } from '@/platform/auth/first-operator'
import { DEFAULT_LOOK } from '@/platform/theme/look'
import { setUp } from './actions'

export const metadata: Metadata = { title: 'Set up' }

export default async function SetupPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { platform } = await visitRoot()
  const token = String((await searchParams).token)
  if (!(await isSetupToken(platform, token))) notFound()
  return (
    <LookFrame
      look={DEFAULT_LOOK}
      title="Create the first operator"
      description="Operators manage the whole installation."
    >
      <SetupForm action={setUp} token={token} />
    </LookFrame>
  )
}
