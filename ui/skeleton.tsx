import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import { Card } from './card'

export function Skeleton({ className = 'h-4' }: { className?: string }): ReactNode {
  return <div className={clsx('animate-pulse rounded bg-ink/8', className)} />
}

export function PageSkeleton(): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="flex flex-col gap-5">
      <Skeleton className="h-8 w-48" />
      <Card>
        <div className="flex flex-col gap-5">
          {['w-1/3', 'w-full', 'w-5/6', 'w-full', 'w-2/3'].map((width, index) => (
            <Skeleton key={index} className={clsx('h-4', width)} />
          ))}
        </div>
      </Card>
    </div>
  )
}
