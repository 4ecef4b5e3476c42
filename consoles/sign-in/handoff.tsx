'use client'

import { useEffect, useRef, useState, type ReactNode } from 'react'
import { routes } from '@/routes'
import { Alert } from '@/ui/alert'
import { LinkButton } from '@/ui/button'
import { signInWith } from './next-auth-client'

/** Trades a single-use token for a login. By a POST from script, so that a link preview cannot use the token up. */
export function Handoff({ token, next }: { token: string; next: string }): ReactNode {
  const [failure, setFailure] = useState<string>()
  const sent = useRef(false)
  useEffect(() => {
    if (sent.current) return
    sent.current = true
    signInWith('handoff', { token }, next).then(
      ({ message }) => setFailure(message),
      () => setFailure('The server could not be reached.'),
    )
  }, [token, next])

  if (!failure)
    return (
      <p role="status" className="text-muted">
        One moment…
      </p>
    )
  return (
    <>
      <Alert tone="danger">{failure}</Alert>
      <LinkButton href={routes.account.login()} variant="primary" size="lg">
        Sign in
      </LinkButton>
    </>
  )
}
