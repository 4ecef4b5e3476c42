'use client'

import { useRouter } from 'next/navigation'
import { useEffect, useTransition } from 'react'

/** Draws the page again at intervals, never two at once, and not while it is hidden or offline. */
export function KeepFresh({ everyMs }: { everyMs: number }): null {
  const router = useRouter()
  const [pending, startTransition] = useTransition()
  useEffect(() => {
    if (pending) return
    const timer = setInterval(() => {
      if (!document.hidden && navigator.onLine) startTransition(() => router.refresh())
    }, everyMs)
    return () => clearInterval(timer)
  }, [router, pending, everyMs])
  return null
}
