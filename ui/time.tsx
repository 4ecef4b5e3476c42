'use client'

import type { ReactNode } from 'react'
import { formatInstant } from './format'
import { useHydrated } from './use-hydrated'

/** An instant on the reader's clock. The server cannot know that clock, so it shows UTC until hydration. */
export function Time({ value }: { value: string | number | Date }): ReactNode {
  const hydrated = useHydrated()
  const instant = new Date(value)
  if (Number.isNaN(instant.getTime())) return String(value)
  const utc = `${formatInstant(instant)} UTC`
  return (
    <time dateTime={instant.toISOString()} title={utc} className="whitespace-nowrap tabular-nums">
      {hydrated ? formatInstant(instant, -instant.getTimezoneOffset()) : utc}
    </time>
  )
}
