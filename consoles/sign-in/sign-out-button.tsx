'use client'

import { LogOut } from 'lucide-react'
import type { ReactNode } from 'react'
import { routes } from '@/routes'
import { Button } from '@/ui/button'
import { toast } from '@/ui/toast'
import { signOutTo } from './next-auth-client'

export function SignOutButton({ variant }: { variant: 'menu' | 'primary' | 'secondary' }): ReactNode {
  function signOut(): void {
    signOutTo(routes.account.login()).catch(() =>
      toast('You are still signed in: the server could not be reached.', 'danger'),
    )
  }
  return (
    <Button variant={variant} onClick={signOut}>
      <LogOut />
      Sign out
    </Button>
  )
}
