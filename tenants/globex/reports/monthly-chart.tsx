'use client'

import { useState, type ReactNode } from 'react'
import { Button } from '@/ui/button'
import { Card } from '@/ui/card'
import { ColumnChart } from '@/ui/charts/column-chart'
import { formatDate, formatMoney } from '@/ui/format'
import type { Report } from './report'

const MEASURES = ['Revenue', 'Orders'] as const

export function MonthlyChart({ months }: Pick<NonNullable<Report['sales']>, 'months'>): ReactNode {
  const [measure, setMeasure] = useState<(typeof MEASURES)[number]>('Revenue')
  const data = months.map(({ month, total, orders }) => ({
    label: formatDate(`${month}-01`).slice(0, 3),
    ...(measure === 'Revenue' ? { value: Number(total), display: formatMoney(total) } : { value: orders }),
  }))
  const choice = (
    <div role="group" aria-label="Measure of the monthly chart" className="-my-1 flex gap-[0.1875rem]">
      {MEASURES.map((name) => (
        <Button
          key={name}
          size="sm"
          variant={name === measure ? 'secondary' : 'ghost'}
          aria-pressed={name === measure}
          onClick={() => setMeasure(name)}
        >
          {name}
        </Button>
      ))}
    </div>
  )
  return (
    <Card title={`${measure} by month`} actions={choice}>
      <ColumnChart label={`${measure} by month`} data={data} />
    </Card>
  )
}
