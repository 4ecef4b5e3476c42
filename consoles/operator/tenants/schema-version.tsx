import type { ReactNode } from 'react'
import { Badge } from '@/ui/badge'

/** The last migration's name. The digest that follows it is left to the tooltip. */
export function SchemaVersion({ version, current }: { version: string; current: boolean }): ReactNode {
  const [migration] = version.split('+')
  return (
    <span title={version}>
      {current ? migration : <Badge tone="warning">Not current: {migration}</Badge>}
    </span>
  )
}
