import type { ReactNode } from 'react'
import { visitRoot } from '@/app/guard'
import { LookFrame } from '@/consoles/shell/look-frame'
import { DEFAULT_LOOK } from '@/platform/theme/look'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'

export default async function SitePage(): Promise<ReactNode> {
  await visitRoot()
  return (
    <LookFrame look={DEFAULT_LOOK} title="Your own site, your own database">
      <LinkButton href={routes.account.login()} variant="primary" size="lg">
        Sign in
      </LinkButton>
    </LookFrame>
  )
}
