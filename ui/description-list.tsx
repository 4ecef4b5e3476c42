import { clsx } from 'clsx'
import type { ReactNode } from 'react'

export function Blank(): ReactNode {
  return <span className="text-muted">—</span>
}

export interface Description {
  label: string
  value: ReactNode
  /** Takes a whole row when there are several columns. */
  wide?: boolean
}

const COLUMNS = { 1: '', 2: 'sm:grid-cols-2', 3: 'sm:grid-cols-2 xl:grid-cols-3' }

interface DescriptionListProps {
  items: readonly Description[]
  columns?: keyof typeof COLUMNS
}

export function DescriptionList({ items, columns = 2 }: DescriptionListProps): ReactNode {
  return (
    <dl className={clsx('grid grid-cols-1 gap-x-8 gap-y-4', COLUMNS[columns])}>
      {items.map(({ label, value, wide }) => (
        <div key={label} className={clsx(wide && 'col-span-full')}>
          <dt className="text-[0.8125rem] text-muted">{label}</dt>
          <dd className="mt-0.5 wrap-anywhere whitespace-pre-line">
            {(value ?? '') === '' ? <Blank /> : value}
          </dd>
        </div>
      ))}
    </dl>
  )
}
