import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { InstallationSettings } from '@/consoles/operator/installation-settings'
import { listPlans } from '@/platform/plans/plans'
import { signUpSettings } from '@/platform/sign-up/sign-up-settings'
import { saveSignUp } from './actions'

export const metadata: Metadata = { title: 'Settings' }

export default async function SettingsPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  return (
    <InstallationSettings
      signUp={await signUpSettings(platform)}
      plans={await listPlans(platform)}
      action={saveSignUp}
    />
  )
}
