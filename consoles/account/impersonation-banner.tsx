'use client'

import { useEffect, type ReactNode } from 'react'
import { signOutTo } from '@/consoles/sign-in/next-auth-client'
import { Button } from '@/ui/button'
import { Time } from '@/ui/time'

interface Props {
  operator: string
  email: string
  expiresAt: Date
  /** By the server's clock, which the browser's may not match. */
  remainingMs: number
  consoleUrl: string
}

export function ImpersonationBanner({
  operator,
  email,
  expiresAt,
  remainingMs,
  consoleUrl,
}: Props): ReactNode {
  useEffect(() => {
    const timer = setTimeout(() => location.assign(consoleUrl), remainingMs)
    return () => clearTimeout(timer)
  }, [remainingMs, consoleUrl])
  return (
    <aside
      aria-label="Signed in as a user"
      className="sticky top-0 z-20 flex flex-wrap items-center justify-center gap-x-4 gap-y-1 border-b border-warning/25 bg-warning-tint px-4 py-2 text-warning lg:[body:has(#sidebar)_&]:ml-60"
    >
      <p className="min-w-0 wrap-anywhere">
        You are signed in as <strong>{email}</strong> until <Time value={expiresAt} />. Changes are logged as{' '}
        {operator}.
      </p>
      <Button size="sm" onClick={() => void signOutTo(consoleUrl).catch(() => location.reload())}>
        Back to the console
      </Button>
    </aside>
  )
}
