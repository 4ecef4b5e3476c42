import type { ReactNode } from 'react'
import { LookFrame } from '@/consoles/shell/look-frame'
import type { Look } from '@/platform/theme/look'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'

/** `another` is the page on which the visitor can ask for a new link. */
export function SpentLink({ look, another }: { look: Look; another?: string }): ReactNode {
  return (
    <LookFrame
      look={look}
      title="This link no longer works"
      description="It has been used, has expired, or was replaced. If you still need it, ask for a new one."
    >
      <LinkButton href={another ?? routes.account.login()} variant="primary" size="lg">
        {another ? 'Get a new link' : 'Sign in'}
      </LinkButton>
    </LookFrame>
  )
}
