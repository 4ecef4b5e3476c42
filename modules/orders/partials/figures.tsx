'use client'

import { createContext, use, type ReactNode } from 'react'
import type { Totals } from '../totals'

export interface OrderFigures extends Totals {
  state: string | null
  taxCode: string | null
}

const FiguresContext = createContext<OrderFigures | null>(null)

export function FiguresProvider({
  figures,
  children,
}: {
  figures: OrderFigures
  children: ReactNode
}): ReactNode {
  return <FiguresContext value={figures}>{children}</FiguresContext>
}

/** For totals partials: the saved order's figures or, in the editor, those of what is typed so far. */
export function useOrderFigures(): OrderFigures {
  const figures = use(FiguresContext)
  if (!figures) throw new Error('A totals partial can only be shown inside an order.')
  return figures
}
