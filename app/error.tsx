'use client'

import type { ReactNode } from 'react'
import { Failure, type FailureProps } from '@/consoles/shell/failure'

export default function ErrorPage({ error }: FailureProps): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center p-4">
      <Failure error={error} />
    </main>
  )
}
