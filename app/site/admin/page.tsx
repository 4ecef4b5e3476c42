import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { LookFrame } from '@/consoles/shell/look-frame'
import { SignOutButton } from '@/consoles/sign-in/sign-out-button'
import { DEFAULT_LOOK } from '@/platform/theme/look'

export default async function OperatorPage(): Promise<ReactNode> {
  const { principal } = await enterOperator()
  return (
    <LookFrame look={DEFAULT_LOOK} title="Operator" description={principal.email}>
      <SignOutButton variant="primary" />
    </LookFrame>
  )
}
