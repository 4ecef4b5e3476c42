import { UserRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { SignOutButton } from '@/consoles/sign-in/sign-out-button'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'

/** The items of the shell's user menu, on either kind of host. */
export function AccountMenu(): ReactNode {
  return (
    <>
      <LinkButton variant="menu" href={routes.account.profile()}>
        <UserRound />
        Your account
      </LinkButton>
      <SignOutButton variant="menu" />
    </>
  )
}
